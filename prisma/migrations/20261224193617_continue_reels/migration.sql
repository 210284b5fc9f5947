-- AlterTable
ALTER TABLE "reels" ADD COLUMN     "continues" BOOLEAN NOT NULL DEFAULT false;
