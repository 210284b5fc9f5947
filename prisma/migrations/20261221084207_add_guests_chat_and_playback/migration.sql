-- AlterTable
ALTER TABLE "accounts" ADD COLUMN     "guest" BOOLEAN NOT NULL DEFAULT false,
ALTER COLUMN "name_key" DROP NOT NULL,
ALTER COLUMN "password_hash" DROP NOT NULL;

-- AlterTable
ALTER TABLE "scenario_versions" ADD COLUMN     "usual_length" INTEGER;
-- The time limit is the nearest that SQL can come for a version that is here already.
UPDATE "scenario_versions" SET "usual_length" = "time_limit";
ALTER TABLE "scenario_versions" ALTER COLUMN "usual_length" SET NOT NULL;

-- AlterTable
ALTER TABLE "sessions" ADD COLUMN     "bell_speed" DOUBLE PRECISION,
ADD COLUMN     "message_count" INTEGER NOT NULL DEFAULT 0;

-- CreateTable
CREATE TABLE "reels" (
    "session_id" TEXT NOT NULL,
    "number" INTEGER NOT NULL,
    "body" BYTEA NOT NULL,

    CONSTRAINT "reels_pkey" PRIMARY KEY ("session_id","number")
);

-- CreateTable
CREATE TABLE "messages" (
    "session_id" TEXT NOT NULL,
    "number" INTEGER NOT NULL,
    "account_id" TEXT NOT NULL,
    "receipt" TEXT,
    "t" INTEGER NOT NULL,
    "text" TEXT NOT NULL,
    "sent_at" TIMESTAMP(3) NOT NULL,

    CONSTRAINT "messages_pkey" PRIMARY KEY ("session_id","number")
);

-- CreateIndex
CREATE INDEX "messages_account_id_idx" ON "messages"("account_id");

-- CreateIndex
CREATE UNIQUE INDEX "messages_session_id_receipt_key" ON "messages"("session_id", "receipt");

-- AddForeignKey
ALTER TABLE "reels" ADD CONSTRAINT "reels_session_id_fkey" FOREIGN KEY ("session_id") REFERENCES "sessions"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "messages" ADD CONSTRAINT "messages_session_id_fkey" FOREIGN KEY ("session_id") REFERENCES "sessions"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "messages" ADD CONSTRAINT "messages_account_id_fkey" FOREIGN KEY ("account_id") REFERENCES "accounts"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
