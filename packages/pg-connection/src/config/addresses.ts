function isIpv4(text: string): boolean {
  return /^\d{1,3}(\.\d{1,3}){3}$/.test(text) && text.split(".").every((part) => +part < 256);
}

function isIpv6(text: string): boolean {
  const address = text.replace(/%[\w.-]+$/, "");
  const last = address.slice(address.lastIndexOf(":") + 1);
  const halves = (isIpv4(last) ? `${address.slice(0, -last.length)}0:0` : address).split("::");
  const groups = halves.flatMap((half) => (half ? half.split(":") : []));
  if (halves.length > 2) return false;
  const counted = halves.length === 1 ? groups.length === 8 : groups.length < 8;
  return counted && groups.every((group) => /^[\da-f]{1,4}$/i.test(group));
}

export function isIpAddress(text: string): boolean {
  return isIpv4(text) || isIpv6(text);
}

/** No literal, and tried last: Unicode's classes take milliseconds to build, even as a file loads. */
const ANY_LABEL = "^[\\p{L}\\p{M}\\p{N}_-]{1,63}$";

function isLabel(label: string): boolean {
  return /^[\w-]{1,63}$/.test(label) || new RegExp(ANY_LABEL, "u").test(label);
}

/** Wider than DNS, as resolvers are: Docker and `/etc/hosts` allow `_`. */
export function isHostName(text: string): boolean {
  const labels = text.replace(/\.$/, "").split(".");
  return text.length <= 254 && !/^\d+(\.\d+){3,}$/.test(text) && labels.every(isLabel);
}
