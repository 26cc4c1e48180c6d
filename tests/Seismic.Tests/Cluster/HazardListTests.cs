using Seismic.Cli.Hosting;
using static Seismic.Tests.Support.Scratch;

namespace Seismic.Tests.Cluster;

public sealed class HazardListTests(ClusterFixture fixture) : ClusterTest(fixture)
{
    private static string Grid => Repository.PathOf("tests", "Seismic.Tests", "Fixtures", "grid.csv");

    [Fact]
    public async Task Any_key_lists_the_imported_tables_by_gRPC_JSON_and_the_command()
    {
        using HttpClient http = JsonCalls.Client(Cluster);
        var forMember = new CreateKeyRequest { Organisation = "Urbino" };
        PlatformClient member = Client(
            key: (await Platform.Keys.CreateKeyAsync(forMember, cancellationToken: Cancellation)).Secret
        );
        DateTime before = DateTime.UtcNow;
        (await Scratch.Run("hazard", "import", Grid)).Succeeded();

        ListHazardTablesResponse list = await member.Hazard.ListHazardTablesAsync(
            new ListHazardTablesRequest(),
            cancellationToken: Cancellation
        );

        HazardTable grid = list.Tables.Single(table => table.Kind == HazardTableKind.Grid);
        Assert.Equal("grid.csv", grid.FileName);
        Assert.Equal(4, grid.Rows);
        Assert.InRange(grid.ImportedAt.ToDateTime(), before, DateTime.UtcNow);
        Assert.Equal(
            list,
            ListHazardTablesResponse.Parser.ParseJson(await http.GetStringAsync("/v1/hazard/tables", Cancellation))
        );
        Assert.Equal(
            list,
            ListHazardTablesResponse.Parser.ParseJson((await Scratch.Run("hazard", "list", "--json")).Succeeded())
        );
        Assert.Matches(
            @"grid +│ 4 nodes of the national grid +│ grid\.csv",
            (await Scratch.Run("hazard", "list")).Succeeded()
        );
    }

    [Fact]
    public async Task The_list_tells_of_no_table_of_a_damaged_one_and_of_one_from_the_first_release()
    {
        using var embedded = new Scratch();
        string empty = (await embedded.Run("hazard", "list")).Succeeded();
        string release = Repository.PathOf("tests", "compatibility", "0.1.0");
        string released = Directory.GetFiles(release, "grid.pb", SearchOption.AllDirectories).Single();
        Directory.CreateDirectory(embedded.PathOf("home", "hazard"));
        File.Copy(released, embedded.PathOf("home", "hazard", "grid.pb"));
        embedded.Write(Path.Combine("home", "hazard", "islands.pb"), "not a table");

        var list = ListHazardTablesResponse.Parser.ParseJson(
            (await embedded.Run("hazard", "list", "--json")).Succeeded()
        );

        Assert.StartsWith("No table has been imported", empty);
        Assert.Collection(
            list.Tables,
            grid =>
                Assert.True(grid is { Kind: HazardTableKind.Grid, Rows: 4, ImportedAt: null, Problem: "" }, $"{grid}"),
            islands => Assert.Contains("damaged", islands.Problem)
        );
    }
}
