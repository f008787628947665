# The libraries that the manual's recipes run with. They stand apart from the main workspace, which
# every contributor and every install from git must fetch whole. `npm run test:servers` adds them.

# One copy of pg, as in an application. MikroORM pins its own, and keeps it.
overrides:
  "@prisma/adapter-pg>pg": link:../../packages/pg-connection/node_modules/pg
  "@prisma/adapter-pg>@types/pg": link:../../packages/pg-connection/node_modules/@types/pg

# These scripts would download or compile binaries that no recipe needs.
allowBuilds:
  "@prisma/engines": false
  msgpackr-extract: false
  prisma: false
