/* Drives one monochrome LCD by literal pins and bytes, with the shortest waits that it allows. */
#include "board.h"
#include "scenes.h"

#ifdef KS0108
#define DATA_OUT  PORTA
#define DATA_DDR  DDRA
#define DATA_IN   PINA
#define LINES     PORTC
#define LINES_DDR DDRC
#define RESET     _BV(6)
#define AT_REST   (RESET | CHIP1)
#else
#define DATA_OUT  PORTB
#define DATA_DDR  DDRB
#define DATA_IN   PINB
#define LINES     PORTD
#define LINES_DDR DDRD
#define RESET     _BV(4)
#endif

#define RS    _BV(0)
#define RW    _BV(1) /* the T6963C's /RD */
#define E     _BV(2) /* the T6963C's /WR */
#define CHIP1 _BV(3)
#define CHIP2 _BV(4)
#define CHIP3 _BV(5)

/* In cycles, beyond the two of the instruction that ends a pulse. */
#if defined KS0108
#define COMMAND      0
#define PULSE_CYCLES 6
#define READ_CYCLES  6
#define BUSY_BITS    0x90
#elif defined HD61830
#define AT_REST      (RESET | ROM_SELECT)
#define COMMAND      RS
#define PULSE_CYCLES 6
#define READ_CYCLES  5
#define BUSY_BITS    0x80
#else
#define AT_REST      (RESET | ROM_SELECT | RW | E)
#define COMMAND      RS
#define PULSE_CYCLES 0
#define READ_CYCLES  3
#endif

#define DATA         (RS ^ COMMAND)
#define SET(line)    (LINES = (uint8_t)(LINES | (line)))
#define CLEAR(line)  (LINES = (uint8_t)(LINES & ~(line)))
#define WAIT(cycles) __asm__ volatile(".rept %0\n nop\n .endr" ::"n"(cycles))

volatile uint8_t from_lcd;
volatile uint8_t from_rom[2];

ALWAYS_INLINE void address(uint8_t lines)
{
#ifdef T6963C
    lines &= RS;
    LINES = (uint8_t)((LINES & ~RS) | lines);
#else
    LINES = (uint8_t)((LINES & ~(RS | RW)) | lines);
#endif
    WAIT(4);
}

#ifdef T6963C
#define BEGIN_READ()    CLEAR(RW)
#define END_READ()      SET(RW)
#define BEGIN_WRITE()   CLEAR(E)
#define END_WRITE()     SET(E)
#define IS_BUSY(status) (((status)&0x03) != 0x03)
#else
#define BEGIN_READ()    SET(E)
#define END_READ()      CLEAR(E)
#define BEGIN_WRITE()   SET(E)
#define END_WRITE()     CLEAR(E)
#define IS_BUSY(status) ((status)&BUSY_BITS)
#endif

static NEVER_INLINE uint8_t get(uint8_t kind)
{
    DATA_DDR = 0;
    address(kind | RW);
    BEGIN_READ();
    WAIT(READ_CYCLES);
    const uint8_t byte = DATA_IN;
    END_READ();
    return byte;
}

static NEVER_INLINE void put(uint8_t kind, uint8_t byte)
{
    address(kind);
    DATA_DDR = 0xFF;
    DATA_OUT = byte;
    BEGIN_WRITE();
    WAIT(PULSE_CYCLES);
    END_WRITE();
}

static void await(void)
{
    while (IS_BUSY(get(COMMAND))) {
    }
}

static void send(uint8_t kind, uint8_t byte)
{
    await();
    put(kind, byte);
}

static uint8_t fetch(void)
{
    await();
    return get(DATA);
}

#if defined KS0108

static void select_lcd(uint8_t selects)
{
    LINES = RESET | selects;
}

static void store(uint8_t byte)
{
    send(DATA, byte);
}

static void start(void)
{
    for (uint8_t chip = CHIP1; chip <= CHIP3; chip = (uint8_t)(chip << 1)) {
        select_lcd(chip);
        for (uint16_t i = 0; i < 512; i++) {
            send(COMMAND, (uint8_t)(0xB8 | i / 64));
            store(0);
        }
        send(COMMAND, 0xC0);
        send(COMMAND, 0x3F);
    }
}

/* The dot at (133, 17). */
static void draw(void)
{
    send(COMMAND, 0xBA);
    send(COMMAND, 0x45);
    store(0x02);
    send(COMMAND, 0x45);
    fetch();
    from_lcd = fetch();
}

#elif defined HD61830

static void set(uint8_t number, uint8_t value)
{
    send(COMMAND, number);
    send(DATA, value);
}

static void store(uint8_t byte)
{
    set(0x0C, byte);
}

static void start(void)
{
    set(0x01, 0x07);
    set(0x02, 0x1D);
    set(0x03, 0x7F);
    for (uint8_t number = 0x08; number <= 0x0B; number++) {
        set(number, 0);
    }
    set(0x00, 0x12);
    for (uint16_t i = 0; i < 3840; i++) {
        store(0);
    }
    set(0x00, 0x32);
}

/* The dot at (129, 17), in byte 0x20E. */
static void draw(void)
{
    set(0x0A, 0x0E);
    set(0x0B, 0x02);
    store(0x02);
    set(0x0A, 0x0E);
    set(0x0B, 0x02);
    send(COMMAND, 0x0D);
    fetch();
    from_lcd = fetch();
}

#else

static void set(uint8_t command, uint16_t operands)
{
    send(DATA, (uint8_t)operands);
    send(DATA, (uint8_t)(operands >> 8));
    send(COMMAND, command);
}

static void store(uint8_t byte)
{
    send(DATA, byte);
    send(COMMAND, 0xC0);
}

static void start(void)
{
    set(0x42, 0);
    set(0x43, 30);
    send(COMMAND, 0x80);
    set(0x24, 0);
    for (uint16_t i = 0; i < 3840; i++) {
        store(0);
    }
    send(COMMAND, 0x98);
}

/* The dot at (134, 17), in byte 0x20E. */
static void draw(void)
{
    set(0x24, 0x20E);
    store(0x02);
    set(0x24, 0x20E);
    send(COMMAND, 0xC5);
    from_lcd = fetch();
}

#endif

static NEVER_INLINE void pulse_briefly(void)
{
    address(COMMAND);
    DATA_DDR = 0xFF;
    BEGIN_WRITE();
    WAIT(PULSE_CYCLES > 0 ? PULSE_CYCLES - 1 : 0);
    END_WRITE();
}

static NEVER_INLINE void read_early(void)
{
    DATA_DDR = 0;
    address(COMMAND | RW);
    BEGIN_READ();
    WAIT(READ_CYCLES - 1);
    from_lcd = DATA_IN;
}

static NEVER_INLINE void fight(void)
{
    DATA_DDR = 0x01;
    address(COMMAND | RW);
    BEGIN_READ();
}

static NEVER_INLINE void read_rom(void)
{
    MCUCR = _BV(SRE) | _BV(SRW10);
    DDRE = scene == MONO_ROM_PAGE_FLOATING ? 0x30 : 0x70;
    PORTE = 0x30;
    if (scene != MONO_ROM_UNSELECTED) {
        CLEAR(ROM_SELECT);
    }
    from_rom[0] = scene == MONO_BELOW_ROM ? LCD : WINDOW[0x7DE0];
    PORTE = 0xF0; /* PE7 is not a page pin */
    from_rom[1] = WINDOW[0x7FFF];
}

int main(void)
{
    LINES = AT_REST & ~RESET;
    LINES_DDR = 0x3F | RESET;
    WAIT(40);
    LINES = AT_REST;
    await();
    switch (scene) {
    case MONO_DRAW:
        start();
        OCDR = 1;
        draw();
        OCDR = 0;
        break;
    case MONO_HAMMER:
        start();
        for (uint8_t byte = 0;; byte++) {
            store(byte);
        }
    case MONO_RESET_LATE:
        start();
        draw();
        _delay_loop_2(10 * DELAY_LOOPS_PER_MS);
        CLEAR(RESET);
        break;
    case MONO_SHORT_PULSE:
        pulse_briefly();
        break;
    case MONO_EARLY_READ:
        read_early();
        break;
    case MONO_IGNORE_BUSY:
        start();
        put(DATA, 0);
        break;
    case MONO_FIGHT:
        fight();
        break;
    case MONO_READ_TWO:
        SET(CHIP2);
        await();
        break;
    case MONO_ENABLE_BUS:
        MCUCR = _BV(SRE);
        await();
        break;
    default:
        read_rom();
    }
    return 0;
}
