// SPDX-License-Identifier: GPL-2.0
/* An I2C bus with an expander. The kernel's own driver works it, so the lines really sleep. */

#include <linux/delay.h>
#include <linux/i2c.h>
#include <linux/ktime.h>
#include <linux/module.h>

#include "sim.h"

#define SIM_I2C_ADDRESS		0x20
/* A byte and its ACK; the start and the stop condition. */
#define SIM_I2C_BYTE_CLOCKS	9
#define SIM_I2C_FRAME_CLOCKS	2

struct sim_i2c {
	struct i2c_adapter adapter;
	struct sim_expander expander;
	u32 clock_ns;
};

/* The message began at @now and is over: each byte takes effect as of its last clock. */
static int sim_i2c_message(struct sim_i2c *i2c, struct i2c_msg *msg, u64 now)
{
	u32 byte_ns = SIM_I2C_BYTE_CLOCKS * i2c->clock_ns;
	struct sim_expander *expander = &i2c->expander;
	bool read = msg->flags & I2C_M_RD;
	unsigned int i;

	if (msg->addr != SIM_I2C_ADDRESS + expander->sim->faults.address_pins)
		return -ENXIO;
	if (!read && msg->len > 1 && sim_write_fails(expander->sim))
		return -EREMOTEIO;

	now += i2c->clock_ns + byte_ns;
	for (i = 0; i < msg->len; i++) {
		now += byte_ns;
		if (read)
			msg->buf[i] = sim_expander_fetch(expander);
		else if (i)
			sim_expander_store(expander, msg->buf[i], now);
		else
			sim_expander_point(expander, msg->buf[0]);
	}

	return 0;
}

static int sim_i2c_transfer(struct i2c_adapter *adapter, struct i2c_msg *msgs, int count)
{
	struct sim_i2c *i2c = i2c_get_adapdata(adapter);
	struct sim *sim = i2c->expander.sim;
	int i, ret;

	for (i = 0; i < count; i++) {
		u32 bytes = msgs[i].len + 1;
		u32 ns = (SIM_I2C_BYTE_CLOCKS * bytes + SIM_I2C_FRAME_CLOCKS) * i2c->clock_ns;
		u32 us = DIV_ROUND_UP(ns, NSEC_PER_USEC);
		u64 began = ktime_get_ns();

		usleep_range(us, us + 1);
		spin_lock_irq(&sim->lock);
		sim->counts.transfers++;
		sim->counts.wire_bytes += bytes;
		sim->counts.wire_ns += ns;
		ret = sim_i2c_message(i2c, &msgs[i], began);
		spin_unlock_irq(&sim->lock);
		if (ret)
			return ret;
	}

	return count;
}

static u32 sim_i2c_functionality(struct i2c_adapter *adapter)
{
	return I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
}

static const struct i2c_algorithm sim_i2c_algorithm = {
	.master_xfer = sim_i2c_transfer,
	.functionality = sim_i2c_functionality,
};

int sim_i2c_register(struct sim *sim, struct device *dev, const char *chip)
{
	struct sim_i2c *i2c = devm_kzalloc(dev, sizeof(*i2c), GFP_KERNEL);
	u32 hz = I2C_MAX_FAST_MODE_FREQ;
	int ret;

	if (!i2c)
		return -ENOMEM;

	ret = sim_expander_init(&i2c->expander, sim, chip);
	if (ret)
		return ret;

	device_property_read_u32(dev, "clock-frequency", &hz);
	if (!hz)
		return -EINVAL;
	i2c->clock_ns = (u32)NSEC_PER_SEC / hz;

	strscpy(i2c->adapter.name, dev_name(dev), sizeof(i2c->adapter.name));
	i2c->adapter.owner = THIS_MODULE;
	i2c->adapter.algo = &sim_i2c_algorithm;
	i2c->adapter.dev.parent = dev;
	i2c->adapter.dev.of_node = dev->of_node;
	i2c_set_adapdata(&i2c->adapter, i2c);

	return devm_i2c_add_adapter(dev, &i2c->adapter);
}
