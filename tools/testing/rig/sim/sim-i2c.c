// SPDX-License-Identifier: GPL-2.0
/*
 * An I2C bus with a PCA9555 expander whose 16 pins are the model's first 16.
 * The kernel's own gpio-pca953x drives it, so the lines really sleep.
 */

#include <linux/delay.h>
#include <linux/i2c.h>
#include <linux/module.h>

#include "sim.h"

#define PCA_ADDRESS	0x20
/* Nine clocks at 400 kHz. */
#define PCA_BYTE_US	23

/* Each is a pair of registers, for ports 0 and 1. */
enum { PCA_INPUT = 0, PCA_OUTPUT = 2, PCA_POLARITY = 4, PCA_CONFIG = 6, PCA_REGISTERS = 8 };

struct sim_i2c {
	struct i2c_adapter adapter;
	struct sim *sim;
	u8 registers[PCA_REGISTERS];
	u8 pointer;
};

static void sim_i2c_store(struct sim_i2c *i2c, u8 byte)
{
	unsigned int port = i2c->pointer % 2, bit;

	i2c->registers[i2c->pointer] = byte;
	for (bit = 0; bit < 8; bit++) {
		enum drive drive = i2c->registers[PCA_OUTPUT + port] & BIT(bit) ? DRIVE_HIGH :
										  DRIVE_LOW;

		if (i2c->registers[PCA_CONFIG + port] & BIT(bit))
			drive = DRIVE_OPEN;
		sim_drive(i2c->sim, 8 * port + bit, drive);
	}
}

static u8 sim_i2c_fetch(struct sim_i2c *i2c)
{
	unsigned int port = i2c->pointer % 2, bit;
	u8 byte = 0;

	if (i2c->pointer >= PCA_OUTPUT)
		return i2c->registers[i2c->pointer];

	for (bit = 0; bit < 8; bit++)
		byte |= sim_sample(i2c->sim, 8 * port + bit) << bit;

	return byte ^ i2c->registers[PCA_POLARITY + port];
}

static int sim_i2c_message(struct sim_i2c *i2c, struct i2c_msg *msg)
{
	bool read = msg->flags & I2C_M_RD;
	unsigned int i;

	if (msg->addr != PCA_ADDRESS)
		return -ENXIO;
	if (!read && msg->len > 1 && sim_write_fails(i2c->sim))
		return -EREMOTEIO;

	for (i = 0; i < msg->len; i++) {
		if (!read && !i) {
			i2c->pointer = msg->buf[0] % PCA_REGISTERS;
			continue;
		}
		if (read)
			msg->buf[i] = sim_i2c_fetch(i2c);
		else
			sim_i2c_store(i2c, msg->buf[i]);
		i2c->pointer ^= 1;
	}

	return 0;
}

static int sim_i2c_transfer(struct i2c_adapter *adapter, struct i2c_msg *msgs, int count)
{
	struct sim_i2c *i2c = i2c_get_adapdata(adapter);
	int i, ret = 0;

	for (i = 0; !ret && i < count; i++) {
		unsigned long us = PCA_BYTE_US * (msgs[i].len + 1);

		usleep_range(us, us + 1);
		spin_lock_irq(&i2c->sim->lock);
		i2c->sim->counts.transfers++;
		ret = sim_i2c_message(i2c, &msgs[i]);
		spin_unlock_irq(&i2c->sim->lock);
	}

	return ret ?: count;
}

static u32 sim_i2c_functionality(struct i2c_adapter *adapter)
{
	return I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
}

static const struct i2c_algorithm sim_i2c_algorithm = {
	.master_xfer = sim_i2c_transfer,
	.functionality = sim_i2c_functionality,
};

int sim_i2c_register(struct sim *sim, struct device *dev)
{
	struct sim_i2c *i2c = devm_kzalloc(dev, sizeof(*i2c), GFP_KERNEL);

	if (!i2c)
		return -ENOMEM;

	i2c->sim = sim;
	memset(&i2c->registers[PCA_OUTPUT], 0xff, 2);
	memset(&i2c->registers[PCA_CONFIG], 0xff, 2);

	strscpy(i2c->adapter.name, dev_name(dev), sizeof(i2c->adapter.name));
	i2c->adapter.owner = THIS_MODULE;
	i2c->adapter.algo = &sim_i2c_algorithm;
	i2c->adapter.dev.parent = dev;
	i2c->adapter.dev.of_node = dev->of_node;
	i2c_set_adapdata(&i2c->adapter, i2c);

	return devm_i2c_add_adapter(dev, &i2c->adapter);
}
