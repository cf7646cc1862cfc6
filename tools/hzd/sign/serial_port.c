#include "sign/serial_port.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <string.h>
#include <strings.h>
#include <sys/file.h>
#include <unistd.h>

enum {
    DATA_BITS = 8,
    LOCK_LIMIT_MS = 30000,
    LOCK_STEP_MS = 50
};

static const char *advice_for(const char *device, int error)
{
    if (error == EACCES) {
        return "; on Debian, a user of serial ports must be in the group dialout";
    }
    if (error == ENOENT && strncasecmp(device, "COM", strlen("COM")) == 0) {
        return "; here a port has a name such as /dev/ttyUSB0";
    }
    return error == ENOENT ? "; is the adapter plugged in, or hzd-sim running?" : "";
}

static bool take_lock(int file)
{
    for (int waited_ms = 0; waited_ms < LOCK_LIMIT_MS; waited_ms += LOCK_STEP_MS) {
        if (flock(file, LOCK_EX | LOCK_NB) == 0 || errno != EWOULDBLOCK) {
            return true;
        }
        poll(NULL, 0, LOCK_STEP_MS);
    }
    return false;
}

/* A pseudo-terminal has no parity, and some C libraries make an error of asking for it. */
static int parity_for(int file, int wanted)
{
    static const char folder[] = "/dev/pts/";
    const char *name = ttyname(file);

    return name != NULL && strncmp(name, folder, strlen(folder)) == 0 ? 'N' : wanted;
}

static bool connect_port(serial_port_t *port, const serial_settings_t *settings, problem_t *problem)
{
    if (!isatty(port->lock)) {
        return problem_about(problem, settings->device, "not a serial port");
    }
    if (!take_lock(port->lock)) {
        return problem_about(problem, settings->device, "another program is using this port");
    }
    port->modbus = modbus_new_rtu(settings->device, settings->baud,
                                  (char)parity_for(port->lock, settings->parity), DATA_BITS,
                                  settings->stop_bits);
    return (port->modbus != NULL && modbus_connect(port->modbus) == 0) ||
           problem_about(problem, settings->device, "cannot set %d baud, 8%c%d: %s", settings->baud,
                         settings->parity, settings->stop_bits, modbus_strerror(errno));
}

bool serial_port_open(serial_port_t *port, const serial_settings_t *settings, problem_t *problem)
{
    *port = (serial_port_t){.lock = open(settings->device, O_RDWR | O_NOCTTY | O_NONBLOCK)};
    if (port->lock < 0) {
        return problem_about(problem, settings->device, "cannot open: %s%s", strerror(errno),
                             advice_for(settings->device, errno));
    }
    if (!connect_port(port, settings, problem)) {
        serial_port_close(port);
        return false;
    }
    return true;
}

void serial_port_close(serial_port_t *port)
{
    if (port->modbus != NULL) {
        modbus_close(port->modbus);
        modbus_free(port->modbus);
    }
    close(port->lock);
}
