-- CreateEnum
CREATE TYPE "par_status" AS ENUM ('pending', 'ready', 'failed');

-- AlterTable
ALTER TABLE "seats" ALTER COLUMN "account_id" DROP NOT NULL;

-- AlterTable
ALTER TABLE "sessions" ADD COLUMN     "delay_minutes" DOUBLE PRECISION;

-- CreateTable
CREATE TABLE "pars" (
    "id" TEXT NOT NULL DEFAULT (gen_random_uuid())::text,
    "version_id" INTEGER NOT NULL,
    "seed" BIGINT NOT NULL,
    "rules" INTEGER NOT NULL,
    "status" "par_status" NOT NULL DEFAULT 'pending',
    "asked_at" TIMESTAMP(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "attempts" INTEGER NOT NULL DEFAULT 0,
    "delay_seconds" BIGINT,
    "delay_minutes" DOUBLE PRECISION,
    "result" TEXT,
    "record" BYTEA,

    CONSTRAINT "pars_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "pars_status_idx" ON "pars"("status");

-- CreateIndex
CREATE UNIQUE INDEX "pars_version_id_seed_rules_key" ON "pars"("version_id", "seed", "rules");

-- AddForeignKey
ALTER TABLE "pars" ADD CONSTRAINT "pars_version_id_fkey" FOREIGN KEY ("version_id") REFERENCES "scenario_versions"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
