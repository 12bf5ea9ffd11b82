/** Twelfth Night, scene by scene. The lengths and counts are round figures, not any edition's. */

export interface SampleScene {
  name: string;
  length: number | null;
  priority: number;
  progress: number;
  lines: Record<string, number>;
}

const scene = (
  name: string,
  length: number | null,
  priority: number,
  progress: number,
  lines: SampleScene["lines"],
): SampleScene => ({ name, length, priority, progress, lines });

const [TOBY, ANDREW] = ["Sir Toby Belch", "Sir Andrew Aguecheek"];

// prettier-ignore
export const SCENES: SampleScene[] = [
  scene("1.1 The food of love", 10, 2, 80, { Orsino: 30, Valentine: 9 }),
  scene("1.2 What country is this?", 10, 3, 70, { Viola: 34, "Sea Captain": 31 }),
  scene("1.3 Sir Toby's hours", 20, 3, 55, { [TOBY]: 62, [ANDREW]: 48, Maria: 30 }),
  scene("1.4 Cesario's errand", 10, 2, 75, { Orsino: 27, Viola: 13, Valentine: 5 }),
  scene("1.5 The willow cabin", 35, 5, 40, { Olivia: 118, Viola: 70, Feste: 60, Malvolio: 32, Maria: 22, [TOBY]: 6 }),
  scene("2.1 Sebastian ashore", 10, 2, 60, { Sebastian: 33, Antonio: 13 }),
  scene("2.2 The ring", 10, 3, 65, { Viola: 28, Malvolio: 13 }),
  scene("2.3 Cakes and ale", 30, 4, 30, { [TOBY]: 58, [ANDREW]: 47, Maria: 38, Feste: 30, Malvolio: 19 }),
  scene("2.4 Patience on a monument", 20, 4, 45, { Orsino: 68, Viola: 32, Feste: 26 }),
  scene("2.5 The box tree", 35, 5, 15, { Malvolio: 110, [TOBY]: 40, Fabian: 30, Maria: 18, [ANDREW]: 14 }),
  scene("3.1 Olivia declares", 20, 3, 35, { Viola: 66, Olivia: 52, Feste: 40, [TOBY]: 7, [ANDREW]: 6 }),
  scene("3.2 The challenge", 15, 2, 25, { [TOBY]: 35, Fabian: 24, Maria: 14, [ANDREW]: 11 }),
  scene("3.3 Antonio's purse", 10, 1, 50, { Antonio: 33, Sebastian: 20 }),
  scene("3.4 Yellow stockings", 45, 5, 10, { [TOBY]: 130, Viola: 55, Malvolio: 52, Olivia: 42, Fabian: 38, Antonio: 32, Maria: 27, [ANDREW]: 18 }),
  scene("4.1 The wrong twin", 15, 3, 20, { Feste: 18, Sebastian: 17, Olivia: 16, [TOBY]: 9, [ANDREW]: 6 }),
  scene("4.2 The dark room", 20, 3, 5, { Feste: 70, Malvolio: 42, [TOBY]: 12, Maria: 5 }),
  scene("4.3 This is the air", null, 2, 30, { Sebastian: 23, Olivia: 12, Priest: 0 }),
  scene("5.1 One face, one voice", 50, 4, 0, { Orsino: 95, Feste: 72, Olivia: 66, Viola: 45, Sebastian: 32, Fabian: 29, Antonio: 28, Malvolio: 19, [ANDREW]: 18, Priest: 8, [TOBY]: 7 }),
];
