/** How a certificate or key looks when it stands where a file name is due. */
const PEM_FORMS = [
  // Either marker will do, since a shell or an .env loader may have cut the other off.
  /-----(BEGIN|END)[ +][A-Z]/,
  // A whole PEM file, encoded once more to fit on a line.
  /^["'\s]*LS0tLS1CRUdJTi/,
  // The base64 between the markers, alone. DER starts with 0x30, which encodes as M.
  /^["'\s]*M[A-I][A-Za-z\d+/]{62}[^.]*$/,
];

/** Whether a setting such as `sslkey` holds the contents of its file, and so must not be shown. */
export function isPemText(value: unknown): boolean {
  return typeof value === "string" && PEM_FORMS.some((form) => form.test(value));
}
