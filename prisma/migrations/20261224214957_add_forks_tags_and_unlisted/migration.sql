-- CreateEnum
CREATE TYPE "scenario_visibility" AS ENUM ('public', 'unlisted', 'private');

-- DropIndex
DROP INDEX "sessions_version_id_idx";

-- AlterTable
ALTER TABLE "scenario_versions" ADD COLUMN     "name_key" TEXT,
ADD COLUMN     "tag_keys" TEXT[] DEFAULT ARRAY[]::TEXT[],
ADD COLUMN     "tags" TEXT[] DEFAULT ARRAY[]::TEXT[],
ADD COLUMN     "words" TEXT NOT NULL DEFAULT '';

-- AlterTable
ALTER TABLE "scenarios" ADD COLUMN     "forked_from_id" INTEGER,
ALTER COLUMN "visibility" DROP DEFAULT,
ALTER COLUMN "visibility" TYPE "scenario_visibility" USING "visibility"::text::"scenario_visibility",
ALTER COLUMN "visibility" SET DEFAULT 'public';

-- CreateIndex
CREATE INDEX "sessions_version_id_status_closed_at_idx" ON "sessions"("version_id", "status", "closed_at");

-- AddForeignKey
ALTER TABLE "scenarios" ADD CONSTRAINT "scenarios_forked_from_id_fkey" FOREIGN KEY ("forked_from_id") REFERENCES "scenario_versions"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
