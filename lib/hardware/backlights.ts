/** A chip on the I2C bus that drives a red, a green and a blue backlight. */
export interface BacklightChip {
  readonly name: string;
  readonly address: number;
  /** Each is a register and its value. */
  readonly setUp: readonly (readonly number[])[];
  /** Of the levels of red, green and blue. */
  readonly registers: readonly number[];
}

const PCA9633: BacklightChip = {
  name: "pca9633",
  address: 0x62,
  // MODE1: wake up. LEDOUT: each light follows its own level.
  setUp: [[0x00, 0x00], [0x08, 0xaa]],
  registers: [0x04, 0x03, 0x02],
};

export const BACKLIGHTS = {
  pca9633: PCA9633,
  sgm31323: {
    name: "sgm31323",
    address: 0x30,
    setUp: [[0x04, 0x15]],
    registers: [0x06, 0x07, 0x08],
  },
} as const satisfies Record<string, BacklightChip>;

/** As DFRobot and Waveshare wire it. */
export const PCA9633_AT_0X60: BacklightChip = { ...PCA9633, address: 0x60 };
