# Tests of the flash driver and the ROM loader.
