# Firmware for the tests of the flash driver.
