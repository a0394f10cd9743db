// SPDX-License-Identifier: GPL-2.0
/* An SPI bus with an MCP23S17 on any chip select. Like the Pi's, it polls short messages. */

#include <linux/ktime.h>
#include <linux/spi/spi.h>

#include "sim.h"

/* A message is this with the address in bits 1-3, then a register's address, then data. */
#define SIM_SPI_OPCODE	0x40
#define SIM_SPI_READ	BIT(0)
#define SIM_SPI_MAX_HZ	10000000

struct sim_spi {
	struct sim_expander expander;
	unsigned int position;
	u8 opcode;
};

static bool sim_spi_addressed(const struct sim_spi *spi)
{
	if ((spi->opcode & 0xf0) != SIM_SPI_OPCODE)
		return false;

	return !sim_expander_heeds_address(&spi->expander) ||
	       (spi->opcode >> 1 & 7) == spi->expander.sim->faults.address_pins;
}

/* Returns the byte that the chip sends meanwhile. */
static u8 sim_spi_shift(struct sim_spi *spi, u8 byte, u64 now)
{
	unsigned int position = spi->position++;

	if (!position)
		spi->opcode = byte;
	if (!position || !sim_spi_addressed(spi))
		return 0;
	if (position > 1 && spi->opcode & SIM_SPI_READ)
		return sim_expander_fetch(&spi->expander);

	if (position == 1)
		sim_expander_point(&spi->expander, byte);
	else
		sim_expander_store(&spi->expander, byte, now);

	return 0;
}

/* The model's work is done while the bytes are on the wire, as far as it fits. */
static u64 sim_spi_transfer(struct sim_spi *spi, struct spi_transfer *transfer, u64 now)
{
	u32 byte_ns = 8 * ((u32)NSEC_PER_SEC / transfer->speed_hz);
	struct sim *sim = spi->expander.sim;
	const u8 *out = transfer->tx_buf;
	u8 *in = transfer->rx_buf;
	unsigned int i;

	for (i = 0; i < transfer->len; i++) {
		u8 byte;

		now += byte_ns;
		byte = sim_spi_shift(spi, out ? out[i] : 0, now);
		if (in)
			in[i] = byte;
		sim->counts.wire_bytes++;
		sim->counts.wire_ns += byte_ns;
	}

	return now;
}

static int sim_spi_message(struct spi_controller *host, struct spi_message *message)
{
	struct sim_spi *spi = spi_controller_get_devdata(host);
	struct sim *sim = spi->expander.sim;
	struct spi_transfer *transfer;
	u64 end = ktime_get_ns();

	spin_lock_irq(&sim->lock);
	spi->position = 0;
	sim->counts.transfers++;
	list_for_each_entry(transfer, &message->transfers, transfer_list) {
		WARN_ON_ONCE(transfer->speed_hz > SIM_SPI_MAX_HZ);
		end = sim_spi_transfer(spi, transfer, end);
		message->actual_length += transfer->len;
	}
	spin_unlock_irq(&sim->lock);

	while (ktime_get_ns() < end)
		cpu_relax();

	message->status = 0;
	spi_finalize_current_message(host);

	return 0;
}

int sim_spi_register(struct sim *sim, struct device *dev, const char *chip)
{
	struct spi_controller *host;
	struct sim_spi *spi;
	int ret;

	/* The one name that all our kernels have for it. */
	host = __devm_spi_alloc_controller(dev, sizeof(*spi), false);
	if (!host)
		return -ENOMEM;

	spi = spi_controller_get_devdata(host);
	ret = sim_expander_init(&spi->expander, sim, chip);
	if (ret)
		return ret;

	host->dev.of_node = dev->of_node;
	host->bus_num = -1;
	host->num_chipselect = 2;
	host->transfer_one_message = sim_spi_message;

	return devm_spi_register_controller(dev, host);
}
