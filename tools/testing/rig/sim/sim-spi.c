// SPDX-License-Identifier: GPL-2.0
/* An SPI bus like the Pi's, with an MCP23S17 on any chip select. */

#include <linux/spi/spi.h>

#include "sim.h"

#define SIM_SPI_MAX_HZ		10000000
#define SIM_SPI_MAX_BYTES	65532
/* A byte takes nine clocks, or eight with DMA. */
#define SIM_SPI_DMA_BYTES	96
/* Anything longer waits for an interrupt. */
#define SIM_SPI_POLL_NS		30000

static int sim_spi_transfer(struct sim_wire *wire, struct spi_transfer *transfer)
{
	u32 ns = sim_wire_ns(wire, transfer->len < SIM_SPI_DMA_BYTES ? 9 : 8, transfer->speed_hz);
	u16 so = wire->sim->faults.so;
	const u8 *out = transfer->tx_buf;
	u8 *in = transfer->rx_buf;
	unsigned int i;

	WARN_ON_ONCE(transfer->speed_hz > SIM_SPI_MAX_HZ);
	if (transfer->len > SIM_SPI_MAX_BYTES)
		return -EMSGSIZE;

	for (i = 0; i < transfer->len; i++) {
		u8 byte = out ? out[i] : 0;
		int ret = sim_wire_byte(wire, &byte, ns);

		/* Nothing tells the host that no chip is listening. */
		if (ret == -EIO)
			return ret;
		if (ret || !wire->sim->expander.reading)
			byte = 0;
		if (in)
			in[i] = so ?: byte;
	}

	return 0;
}

static int sim_spi_message(struct spi_controller *host, struct spi_message *message)
{
	struct sim_wire *wire = spi_controller_get_devdata(host);
	struct spi_transfer *transfer;
	struct sim *sim = wire->sim;

	sim_wire_take(wire);
	sim->counts.transfers++;
	message->status = sim_write_fails(sim) ? -EIO : 0;
	expander_begin(&sim->expander);
	list_for_each_entry(transfer, &message->transfers, transfer_list) {
		if (!message->status)
			message->status = sim_spi_transfer(wire, transfer);
		if (message->status)
			break;

		message->actual_length += transfer->len;
		if (transfer->cs_change) {
			/* The SPI core's own pause, unless the transfer names one. */
			wire->now += spi_delay_to_ns(&transfer->cs_change_delay, transfer) ?:
				     10 * NSEC_PER_USEC;
			expander_begin(&sim->expander);
		}
	}
	sim_wire_release(wire, SIM_SPI_POLL_NS);
	spi_finalize_current_message(host);

	return 0;
}

int sim_spi_register(struct sim *sim, struct device *dev)
{
	struct spi_controller *host;
	struct sim_wire *wire;

	/* The one name that all our kernels have for it. */
	host = __devm_spi_alloc_controller(dev, sizeof(*wire), false);
	if (!host)
		return -ENOMEM;

	wire = spi_controller_get_devdata(host);
	wire->sim = sim;

	host->dev.of_node = dev->of_node;
	host->bus_num = -1;
	host->num_chipselect = 2;
	host->transfer_one_message = sim_spi_message;

	return devm_spi_register_controller(dev, host);
}
