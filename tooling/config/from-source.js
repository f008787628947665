// Lets Node run TypeScript, for `npm start`. The root's own tsx is one of the development tools,
// which that leaves out; as a dependency of the root, it would reach those who install from git.
import "tsx";
