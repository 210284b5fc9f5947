-- AlterTable
ALTER TABLE "scenario_versions" ADD COLUMN     "large" BOOLEAN NOT NULL DEFAULT false;

-- Earlier uploads were not measured, so each is taken to be large.
UPDATE "scenario_versions" SET "large" = true
WHERE "scenario_id" IN (SELECT "id" FROM "scenarios" WHERE "owner_id" IS NOT NULL);
