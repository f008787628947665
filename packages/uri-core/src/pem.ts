/** How a certificate or key looks when it stands where a file name is due. */
const PEM_FORMS = [
  // Either marker will do, since a shell or an .env loader may have cut the other off. An editor
  // may have joined its dashes, and its spaces may be lost or encoded.
  /(-----|[\u2013\u2014]-*)(BEGIN|END)(\W|%20)?[A-Z]/,
  // A whole PEM file, encoded once more to fit on a line: -----BEGIN at each offset in base64.
  /LS0tLS1CRUdJT|0tLS0tQkVHSU|tLS0tLUJFR0lO/,
  // The base64 between the markers, alone. DER starts with 0x30, which encodes as M.
  /^(["'\s]|\\+[rn])*M[A-I][A-Za-z\d+/]{62}[^.]*$/,
  // Any other encoding, such as hex. The longest digest that a file is named by has 128 digits.
  /(?<![A-Za-z\d])[A-Za-z\d]{150}/,
];

/** Whether a setting such as `sslkey` holds the contents of its file, and so must not be shown. */
export function isPemText(value: unknown): boolean {
  return typeof value === "string" && PEM_FORMS.some((form) => form.test(value));
}
