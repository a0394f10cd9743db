// SPDX-License-Identifier: GPL-2.0
/* The I2C driver, for a panel behind an MCP23017. */

#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/property.h>

#include "../../compat.h"
#include "../../device.h"
#include "mcp23x17.h"

#define MCP23017_MAX_HZ		1700000
/* With its acknowledgment. */
#define KS0108_I2C_BYTE_CLOCKS	9
/* Longer messages save under 1%. */
#define KS0108_I2C_MESSAGE	512

/* The adapter sends the address, with which each of our messages begins. */
static int ks0108_i2c_write(struct ks0108_mcp *mcp, size_t length, bool guarded)
{
	struct i2c_client *client = to_i2c_client(mcp->dev);
	struct i2c_msg msgs[] = {
		{ .addr = client->addr, .buf = mcp->guard + 1, .len = sizeof(mcp->guard) - 1 },
		{ .addr = client->addr, .buf = mcp->message + 1, .len = length - 1 },
	};
	int ret = i2c_transfer(client->adapter, &msgs[!guarded], 1 + guarded);

	if (ret < 0)
		return ret;

	return ret == 1 + guarded ? 0 : -EIO;
}

static int ks0108_i2c_read(struct ks0108_mcp *mcp, u8 reg)
{
	return i2c_smbus_read_byte_data(to_i2c_client(mcp->dev), reg);
}

static const struct ks0108_mcp_link ks0108_i2c_link = {
	.write = ks0108_i2c_write,
	.read = ks0108_i2c_read,
};

/* What the bus declares, or the one that it is a branch of; otherwise 0. */
static u32 ks0108_i2c_hz(struct i2c_adapter *adapter)
{
	u32 hz = 0;

	for (; adapter && !hz; adapter = i2c_parent_is_i2c_adapter(adapter))
		device_property_read_u32(&adapter->dev, "clock-frequency", &hz);

	return hz;
}

static u32 ks0108_i2c_byte_ns(u32 hz)
{
	return KS0108_I2C_BYTE_CLOCKS * ((u32)NSEC_PER_SEC / clamp(hz, 10000U, 3400000U));
}

static int ks0108_i2c_probe(struct i2c_client *client)
{
	const struct i2c_adapter_quirks *quirks = client->adapter->quirks;
	u32 hz = ks0108_i2c_hz(client->adapter);
	struct device *dev = &client->dev;
	struct ks0108_mcp *mcp;

	if (!i2c_check_functionality(client->adapter, I2C_FUNC_I2C))
		return dev_err_probe(dev, -EOPNOTSUPP,
				     "the adapter cannot send plain I2C messages\n");
	if (quirks && (quirks->max_num_msgs == 1 ||
		       quirks->flags & (I2C_AQ_COMB_READ_SECOND | I2C_AQ_NO_REP_START)))
		return dev_err_probe(dev, -EOPNOTSUPP,
				     "the adapter cannot send two writes in one transfer\n");

	mcp = devm_kzalloc(dev, sizeof(*mcp), GFP_KERNEL);
	if (!mcp)
		return -ENOMEM;

	mcp->dev = dev;
	mcp->link = &ks0108_i2c_link;
	mcp->address = client->addr;
	mcp->byte_ns = ks0108_i2c_byte_ns(hz ?: MCP23017_MAX_HZ);
	mcp->room = KS0108_I2C_MESSAGE;
	if (quirks)
		mcp->room = min_not_zero(mcp->room, (size_t)quirks->max_write_len);

	return ks0108_mcp_probe(mcp, ks0108_i2c_byte_ns(hz ?: I2C_MAX_STANDARD_MODE_FREQ));
}

static void ks0108_i2c_shutdown(struct i2c_client *client)
{
	ks0108_shutdown(&client->dev);
}

static const struct of_device_id ks0108_i2c_of_match[] = {
	{ .compatible = "samsung,ks0108-mcp23017" },
	{ }
};
MODULE_DEVICE_TABLE(of, ks0108_i2c_of_match);

static struct i2c_driver ks0108_i2c_driver = {
	.KS0108_I2C_PROBE = ks0108_i2c_probe,
	.shutdown = ks0108_i2c_shutdown,
	.driver = KS0108_DRIVER(ks0108_i2c_of_match),
};

int __init ks0108_i2c_register(void)
{
	return i2c_add_driver(&ks0108_i2c_driver);
}

void ks0108_i2c_unregister(void)
{
	i2c_del_driver(&ks0108_i2c_driver);
}
