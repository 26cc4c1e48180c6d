using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Seismic.Gateway.Store.Migrations.Sqlite
{
    /// <inheritdoc />
    internal partial class StorageAndRoles : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<int>(
                name: "Slots",
                table: "Workers",
                type: "INTEGER",
                nullable: false,
                defaultValue: 0);

            migrationBuilder.AddColumn<bool>(
                name: "FromSetting",
                table: "Keys",
                type: "INTEGER",
                nullable: false,
                defaultValue: false);

            migrationBuilder.AddColumn<bool>(
                name: "OrganisationAdmin",
                table: "Keys",
                type: "INTEGER",
                nullable: false,
                defaultValue: false);

            migrationBuilder.AddColumn<long>(
                name: "InputBytes",
                table: "Jobs",
                type: "INTEGER",
                nullable: false,
                defaultValue: 0L);

            migrationBuilder.AddColumn<string>(
                name: "KeyId",
                table: "Jobs",
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<long>(
                name: "StoredBytes",
                table: "Jobs",
                type: "INTEGER",
                nullable: false,
                defaultValue: 0L);

            migrationBuilder.CreateIndex(
                name: "IX_Jobs_EndedAt",
                table: "Jobs",
                column: "EndedAt");

            // Version 0.1.0 marked such a key only by its name.
            migrationBuilder.Sql("""
                UPDATE "Keys" SET "FromSetting" = TRUE
                WHERE "Admin" AND "Organisation" = 'default' AND "Name" = 'SEISMIC_ADMIN_KEY'
                """);

            migrationBuilder.Sql("""
                UPDATE "Jobs" SET
                    "InputBytes" = coalesce((SELECT length("Input") FROM "Contents" WHERE "JobId" = "Jobs"."Id"), 0),
                    "StoredBytes" = coalesce((SELECT sum(length("Content")) FROM "Files" WHERE "JobId" = "Jobs"."Id"), 0)
                        + coalesce((
                            SELECT length("Input") + coalesce(length("Site"), 0) + coalesce(length("Result"), 0)
                            FROM "Contents" WHERE "JobId" = "Jobs"."Id"), 0)
                """);
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropIndex(
                name: "IX_Jobs_EndedAt",
                table: "Jobs");

            migrationBuilder.DropColumn(
                name: "Slots",
                table: "Workers");

            migrationBuilder.DropColumn(
                name: "FromSetting",
                table: "Keys");

            migrationBuilder.DropColumn(
                name: "OrganisationAdmin",
                table: "Keys");

            migrationBuilder.DropColumn(
                name: "InputBytes",
                table: "Jobs");

            migrationBuilder.DropColumn(
                name: "KeyId",
                table: "Jobs");

            migrationBuilder.DropColumn(
                name: "StoredBytes",
                table: "Jobs");
        }
    }
}
