-- AlterTable
ALTER TABLE "accounts" ADD COLUMN     "administrator" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "deleted" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "suspended_at" TIMESTAMP(3);

-- AlterTable
ALTER TABLE "tokens" ADD COLUMN     "expires_at" TIMESTAMP(3),
ADD COLUMN     "id" TEXT NOT NULL DEFAULT (gen_random_uuid())::text,
ADD COLUMN     "serial" SERIAL NOT NULL,
ADD COLUMN     "used_at" TIMESTAMP(3);

-- Nobody knows when these tokens were last used, so each has the default life from now.
UPDATE "tokens" SET "used_at" = "created_at", "expires_at" = (now() AT TIME ZONE 'UTC') + interval '90 days';
ALTER TABLE "tokens" ALTER COLUMN "expires_at" SET NOT NULL, ALTER COLUMN "used_at" SET NOT NULL;

-- CreateIndex
CREATE UNIQUE INDEX "tokens_id_key" ON "tokens"("id");

-- CreateIndex
CREATE INDEX "tokens_expires_at_idx" ON "tokens"("expires_at");

-- A name is kept in "accounts" alone, so that deleting an account removes it. A last frame's players are read from "seats".
UPDATE "sessions"
SET "last_frame" = regexp_replace("last_frame", '"player":\{"id":"[^"]*","name":"(?:[^"\\]|\\.)*"(?:,"guest":true)?\}', '"player":null', 'g')
WHERE "last_frame" IS NOT NULL;
