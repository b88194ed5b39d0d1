// RFC 1320. It is broken, and so in no current library, but platformOS offers it for old services.
import { HashMD } from "@noble/hashes/_md.js";
import { type CHash, createHasher, rotl } from "@noble/hashes/utils.js";

type State = [a: number, b: number, c: number, d: number];

const ROUNDS = [
  {
    mix: (x: number, y: number, z: number) => (x & y) | (~x & z),
    constant: 0,
    shifts: [3, 7, 11, 19],
    words: "0123456789abcdef",
  },
  {
    mix: (x: number, y: number, z: number) => (x & y) | (x & z) | (y & z),
    constant: 0x5a827999,
    shifts: [3, 5, 9, 13],
    words: "048c159d26ae37bf",
  },
  {
    mix: (x: number, y: number, z: number) => x ^ y ^ z,
    constant: 0x6ed9eba1,
    shifts: [3, 9, 11, 15],
    words: "084c2a6e195d3b7f",
  },
];

class Md4 extends HashMD<Md4> {
  #state: State = [0x67452301, 0xefcdab89, 0x98badcfe, 0x10325476];

  constructor() {
    super(64, 16, 8, true);
  }

  protected process(block: DataView, offset: number): void {
    let [a, b, c, d] = this.#state;
    for (const { mix, constant, shifts, words } of ROUNDS) {
      for (let step = 0; step < 16; step++) {
        const word = block.getInt32(offset + 4 * Number.parseInt(words.charAt(step), 16), true);
        [a, b, c, d] = [d, rotl((a + mix(b, c, d) + word + constant) | 0, shifts[step % 4] as number), b, c];
      }
    }
    this.#state = [a, b, c, d].map((word, index) => (word + (this.#state[index] as number)) | 0) as State;
  }

  protected get(): number[] {
    return this.#state;
  }

  protected roundClean(): void {}

  _cloneInto(copy = new Md4()): Md4 {
    copy.#state = [...this.#state];
    return this._cloneIntoMeta(copy);
  }

  destroy(): void {
    this.destroyed = true;
    this.#state.fill(0);
  }
}

export const md4: CHash = createHasher(() => new Md4());
