export const hooks = {
  /** Leaves out of a tarball's package.json whatever makes sense only inside this workspace. */
  beforePacking({ devDependencies, scripts, ...manifest }) {
    const withoutSource = (key, value) => (key === "@x/source" ? undefined : value);
    return JSON.parse(JSON.stringify(manifest, withoutSource));
  },
};
