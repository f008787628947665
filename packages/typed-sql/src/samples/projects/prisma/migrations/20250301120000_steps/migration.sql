/*
  Warnings:

  - The column `title` can't be empty any more.
*/
-- AlterEnum
BEGIN;
CREATE TYPE "Diet_new" AS ENUM ('ANY', 'VEGAN', 'HALAL');
ALTER TABLE "Recipe" ALTER COLUMN "diet" DROP DEFAULT;
ALTER TABLE "Recipe" ALTER COLUMN "diet" TYPE "Diet_new" USING ("diet"::text::"Diet_new");
DROP TYPE "Diet";
ALTER TYPE "Diet_new" RENAME TO "Diet";
COMMIT;

-- AlterTable
ALTER TABLE "Recipe" ALTER COLUMN "title" SET NOT NULL;

-- CreateTable
CREATE TABLE "Step" (
    "id" SERIAL NOT NULL,
    "recipeId" INTEGER NOT NULL,
    "details" JSONB,
    "grams" DECIMAL(65,30) NOT NULL
);
