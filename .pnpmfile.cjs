// Changesets answers a peer that leaves its range with a major release of every package. So peers within the
// workspace have the open range `workspace:>=0.0.0`, and get their true range here, when a package is packed.

/** It uses `@decant/core/backend`, which may change in any release. */
const EXACT = "@decant/compiler";

function beforePacking(manifest) {
  if (!manifest.peerDependencies) return manifest;
  const own = manifest.name === EXACT ? manifest.version : `^${manifest.version}`;
  const peers = Object.entries(manifest.peerDependencies).map(([name, range]) => [
    name,
    name.startsWith("@decant/") ? own : range,
  ]);
  return { ...manifest, peerDependencies: Object.fromEntries(peers) };
}

module.exports = { hooks: { beforePacking } };
