/** The modifications that are written into an oligo, by the names that vendors and papers use. */

const DYES =
  '(?:5?6-?)?(?:FAM|HEX|TET|JOE|ROX|TAM(?:RA|Sp)?)N?|VIC|NED|ABY|JUN|AMCA|MAX|SUN|FITC|Flc|Fluorescein|' +
  'Cy(?:anine)? ?[2-7](?:\\.?5)?(?:Sp)?|(?:ATTO|Alexa?(?: ?Fluor)?|AF|TYE|TEX|IRD(?:ye)?) ?\\d{3}N?|' +
  'Te?x(?:as)? ?R(?:ed|d)?(?:-XN)?|YakYel';
const QUENCHERS =
  'BHQ[-_ ]?[0-3]?|IABk?[FR]Q|IAbRQSp|IB[FR]Q|ZEN|TAO|MGB(?:Ec)?|NFQ|QSY ?\\d*|Dab(?:cyl)?|BBQ|Eclipse';
const LINKERS =
  'Phos(?:phate)?|PHO|PO4|P|OH|(?:2-?|PC|deS)?Bio(?:tin|sg)?(?:TEG)?|Btn(?:Tg)?|TEG|HEG|Chol(?:esterol)?(?:TEG)?|' +
  'Dig(?:_?N|oxigenin)?|NH2|Am(?:ino|ine)?M?(?:O|C\\d+)|Amino|Amine|SH|Thiol?(?:MC\\d-D)?|Acryd(?:ite)?|' +
  'AzideN?|Hexynyl|DBCO(?:TEG|N)?|Sp(?:acer)? ?(?:C?\\d+|PC)|dSp|rApp|C(?:3|6|12)';

/** A pattern for the modifications that are no bases. Match it in any case. */
export const LABEL = `(?:${DYES}|${QUENCHERS}|${LINKERS})`;

/** The first sign says where it is: at the 5' end, at the 3' end or inside. */
const ONLY_LABELS = new RegExp(`^[53i]?'?-?${LABEL}(?:[-_ ]${LABEL})*$`, 'i');
/** As in `iMe-dC`, `5deoxyU`, `3ddC`, `i2FA` and `i2MOErG`. */
const MODIFIED_BASE = /^[\w-]*(?:d|deoxy|2F|2MOEr|Ribo)([ACGTUI])$/;

/** The base that a modification stands for, which is empty for a label. Nothing if it is unknown. */
export function baseOfModification(name: string): string | undefined {
  return ONLY_LABELS.test(name) ? '' : MODIFIED_BASE.exec(name)?.[1];
}
