-- CreateEnum
CREATE TYPE "visibility" AS ENUM ('public', 'private');

-- CreateEnum
CREATE TYPE "session_status" AS ENUM ('lobby', 'running', 'paused', 'finished', 'abandoned');

-- CreateEnum
CREATE TYPE "unattended" AS ENUM ('pause', 'relief');

-- CreateEnum
CREATE TYPE "seating" AS ENUM ('invited', 'open');

-- CreateTable
CREATE TABLE "accounts" (
    "id" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "name_key" TEXT NOT NULL,
    "password_hash" TEXT NOT NULL,
    "created_at" TIMESTAMP(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "accounts_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "tokens" (
    "hash" TEXT NOT NULL,
    "account_id" TEXT NOT NULL,
    "created_at" TIMESTAMP(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "tokens_pkey" PRIMARY KEY ("hash")
);

-- CreateTable
CREATE TABLE "scenarios" (
    "id" TEXT NOT NULL,
    "serial" SERIAL NOT NULL,
    "owner_id" TEXT,
    "visibility" "visibility" NOT NULL DEFAULT 'public',
    "latest" INTEGER NOT NULL DEFAULT 1,
    "deleted_at" TIMESTAMP(3),

    CONSTRAINT "scenarios_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "scenario_versions" (
    "id" SERIAL NOT NULL,
    "scenario_id" TEXT NOT NULL,
    "version" INTEGER NOT NULL,
    "source" BYTEA NOT NULL,
    "document" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "description" TEXT NOT NULL,
    "seed" BIGINT NOT NULL,
    "time_limit" INTEGER NOT NULL,
    "suggested_speed" DOUBLE PRECISION NOT NULL,
    "trains" INTEGER NOT NULL,
    "positions" TEXT NOT NULL,
    "created_at" TIMESTAMP(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "scenario_versions_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "sessions" (
    "id" TEXT NOT NULL,
    "serial" SERIAL NOT NULL,
    "version_id" INTEGER NOT NULL,
    "host_id" TEXT NOT NULL,
    "seed" BIGINT NOT NULL,
    "rules" INTEGER NOT NULL,
    "unattended" "unattended" NOT NULL,
    "seating" "seating" NOT NULL,
    "visibility" "visibility" NOT NULL,
    "invitation" TEXT NOT NULL,
    "created_at" TIMESTAMP(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "status" "session_status" NOT NULL DEFAULT 'lobby',
    "speed" DOUBLE PRECISION NOT NULL,
    "epoch" INTEGER NOT NULL DEFAULT 0,
    "t" INTEGER NOT NULL DEFAULT 0,
    "horizon" INTEGER NOT NULL DEFAULT 0,
    "vacant" BOOLEAN NOT NULL DEFAULT false,
    "ranked" BOOLEAN NOT NULL,
    "closed_at" TIMESTAMP(3),
    "result" TEXT,
    "last_frame" TEXT,

    CONSTRAINT "sessions_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "seats" (
    "session_id" TEXT NOT NULL,
    "position" TEXT NOT NULL,
    "account_id" TEXT NOT NULL,
    "seniority" SERIAL NOT NULL,

    CONSTRAINT "seats_pkey" PRIMARY KEY ("session_id","position")
);

-- CreateTable
CREATE TABLE "attendance" (
    "session_id" TEXT NOT NULL,
    "account_id" TEXT NOT NULL,
    "present_until" TIMESTAMP(3) NOT NULL,

    CONSTRAINT "attendance_pkey" PRIMARY KEY ("session_id","account_id")
);

-- CreateTable
CREATE TABLE "entries" (
    "session_id" TEXT NOT NULL,
    "number" INTEGER NOT NULL,
    "receipt" TEXT,
    "body" TEXT NOT NULL,

    CONSTRAINT "entries_pkey" PRIMARY KEY ("session_id","number")
);

-- CreateTable
CREATE TABLE "checkpoints" (
    "session_id" TEXT NOT NULL,
    "entries" INTEGER NOT NULL,
    "snapshot" BYTEA NOT NULL,

    CONSTRAINT "checkpoints_pkey" PRIMARY KEY ("session_id")
);

-- CreateTable
CREATE TABLE "scores" (
    "id" SERIAL NOT NULL,
    "session_id" TEXT NOT NULL,
    "version_id" INTEGER NOT NULL,
    "seed" BIGINT NOT NULL,
    "rules" INTEGER NOT NULL,
    "delay_seconds" BIGINT NOT NULL,
    "delay_minutes" DOUBLE PRECISION NOT NULL,
    "finished_at" TIMESTAMP(3) NOT NULL,

    CONSTRAINT "scores_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "crew_members" (
    "score_id" INTEGER NOT NULL,
    "account_id" TEXT NOT NULL,

    CONSTRAINT "crew_members_pkey" PRIMARY KEY ("score_id","account_id")
);

-- CreateIndex
CREATE UNIQUE INDEX "accounts_name_key_key" ON "accounts"("name_key");

-- CreateIndex
CREATE INDEX "tokens_account_id_idx" ON "tokens"("account_id");

-- CreateIndex
CREATE UNIQUE INDEX "scenarios_serial_key" ON "scenarios"("serial");

-- CreateIndex
CREATE INDEX "scenarios_owner_id_idx" ON "scenarios"("owner_id");

-- CreateIndex
CREATE UNIQUE INDEX "scenario_versions_scenario_id_version_key" ON "scenario_versions"("scenario_id", "version");

-- CreateIndex
CREATE UNIQUE INDEX "sessions_serial_key" ON "sessions"("serial");

-- CreateIndex
CREATE INDEX "sessions_status_closed_at_idx" ON "sessions"("status", "closed_at");

-- CreateIndex
CREATE INDEX "sessions_version_id_idx" ON "sessions"("version_id");

-- CreateIndex
CREATE INDEX "sessions_host_id_idx" ON "sessions"("host_id");

-- CreateIndex
CREATE INDEX "seats_account_id_idx" ON "seats"("account_id");

-- CreateIndex
CREATE INDEX "attendance_account_id_idx" ON "attendance"("account_id");

-- CreateIndex
CREATE UNIQUE INDEX "entries_session_id_receipt_key" ON "entries"("session_id", "receipt");

-- CreateIndex
CREATE UNIQUE INDEX "scores_session_id_key" ON "scores"("session_id");

-- CreateIndex
CREATE INDEX "scores_version_id_seed_rules_delay_seconds_id_idx" ON "scores"("version_id", "seed", "rules", "delay_seconds", "id");

-- CreateIndex
CREATE INDEX "crew_members_account_id_idx" ON "crew_members"("account_id");

-- AddForeignKey
ALTER TABLE "tokens" ADD CONSTRAINT "tokens_account_id_fkey" FOREIGN KEY ("account_id") REFERENCES "accounts"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "scenarios" ADD CONSTRAINT "scenarios_owner_id_fkey" FOREIGN KEY ("owner_id") REFERENCES "accounts"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "scenario_versions" ADD CONSTRAINT "scenario_versions_scenario_id_fkey" FOREIGN KEY ("scenario_id") REFERENCES "scenarios"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "sessions" ADD CONSTRAINT "sessions_version_id_fkey" FOREIGN KEY ("version_id") REFERENCES "scenario_versions"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "sessions" ADD CONSTRAINT "sessions_host_id_fkey" FOREIGN KEY ("host_id") REFERENCES "accounts"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "seats" ADD CONSTRAINT "seats_session_id_fkey" FOREIGN KEY ("session_id") REFERENCES "sessions"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "seats" ADD CONSTRAINT "seats_account_id_fkey" FOREIGN KEY ("account_id") REFERENCES "accounts"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "attendance" ADD CONSTRAINT "attendance_session_id_fkey" FOREIGN KEY ("session_id") REFERENCES "sessions"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "attendance" ADD CONSTRAINT "attendance_account_id_fkey" FOREIGN KEY ("account_id") REFERENCES "accounts"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "entries" ADD CONSTRAINT "entries_session_id_fkey" FOREIGN KEY ("session_id") REFERENCES "sessions"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "checkpoints" ADD CONSTRAINT "checkpoints_session_id_fkey" FOREIGN KEY ("session_id") REFERENCES "sessions"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "scores" ADD CONSTRAINT "scores_session_id_fkey" FOREIGN KEY ("session_id") REFERENCES "sessions"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "scores" ADD CONSTRAINT "scores_version_id_fkey" FOREIGN KEY ("version_id") REFERENCES "scenario_versions"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "crew_members" ADD CONSTRAINT "crew_members_score_id_fkey" FOREIGN KEY ("score_id") REFERENCES "scores"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "crew_members" ADD CONSTRAINT "crew_members_account_id_fkey" FOREIGN KEY ("account_id") REFERENCES "accounts"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
