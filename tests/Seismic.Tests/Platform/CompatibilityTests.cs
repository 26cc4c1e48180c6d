using System.Collections;
using System.IO.Compression;
using Google.Protobuf;
using Google.Protobuf.Reflection;
using Seismic.Cli.Commands;
using Seismic.Cli.Hosting;
using Seismic.Core;
using Seismic.Core.Messages;
using Seismic.Evidence.Compatibility;
using Seismic.Evidence.Fuzzing;
using Seismic.Files;
using Seismic.Files.Designs;
using Seismic.Files.Inventories;
using Seismic.Files.Yaml;
using Seismic.ServiceDefaults;
using static Seismic.Tests.Support.Scratch;

namespace Seismic.Tests.Platform;

/// <summary>Opens what each version has left in tests/compatibility.</summary>
public sealed class CompatibilityTests : IDisposable
{
    private readonly Scratch _scratch = new();

    public static TheoryData<string> Versions =>
        [.. Directory.GetDirectories(Repository.PathOf("tests", "compatibility")).Select(Path.GetFileName)];

    [Theory]
    [MemberData(nameof(Versions))]
    public async Task Its_input_files_are_read_whole(string version)
    {
        InputFile Input(string name) => Sample.At(Kept(version, Recording.Inputs, name));
        foreach (string path in Directory.GetFiles(Kept(version, Recording.Inputs), "*.yaml"))
        {
            InputDocument document = UserFiles.Open(path);
            if (document.IsBuilding() || document.IsCheck())
            {
                (await _scratch.Run("validate", path)).Succeeded();
            }
            else
            {
                Assert.NotEqual(0, ReadSettings(document).CalculateSize());
            }
        }

        Sample[] inventories =
        [
            new(Reader.Inventory, Input("portfolio.csv"), Input("house.yaml"), Input("church.yaml")),
            new(Reader.Inventory, Input("mapped.csv"), Input("map.yaml")),
        ];
        Assert.Equal(
            [9, 2],
            inventories.Select(inventory =>
                inventory.Read().Cast<ScreenedRow>().Count(row => row.Method != ScreeningMethod.Unspecified)
            )
        );
    }

    // The invented grid's first node and its island have 0.14 g at 475 years.
    [Theory]
    [MemberData(nameof(Versions))]
    public async Task Its_imported_tables_give_their_hazard(string version)
    {
        Array.ForEach(Directory.GetFiles(Kept(version, Recording.Hazard)), path =>
            File.Copy(path, _scratch.Home.FileAt("hazard", Path.GetFileName(path)))
        );
        await using PlatformClient platform = await PlatformClient.OpenAsync(
            _scratch.Settings,
            EmbeddedRole.Hazard,
            Cancellation
        );
        SiteHazard At(SiteInput site) =>
            platform
                .Hazard.GetSiteHazard(
                    new GetSiteHazardRequest { Site = new SiteInput(site) { Soil = SoilCategory.A } },
                    cancellationToken: Cancellation
                )
                .Site;
        SiteHazard node = At(
                new()
                {
                    Latitude = 42.05,
                    Longitude = 12,
                    Datum = Datum.Ed50,
                }
            ),
            town = At(new() { Municipality = "Città Finta" });

        Assert.Equal([0.04, 0.05, 0.06, 0.07, 0.08, 0.09, 0.14, 0.2, 0.3], node.Hazard.Select(row => row.AgG));
        Assert.Equal(node.Hazard, At(new() { Latitude = 39.2, Longitude = 9.1 }).Hazard);
        Assert.Equal(("Città Finta (XX)", 4), (town.Municipality, town.GridCorners.Count));
    }

    [Theory]
    [MemberData(nameof(Versions))]
    public async Task Its_database_serves_every_job_to_its_key_and_reports_it_again(string version)
    {
        await using (
            GZipStream kept = new(File.OpenRead(Kept(version, Recording.Database)), CompressionMode.Decompress)
        )
        await using (FileStream database = File.Create(_scratch.Home.FileAt("jobs.db")))
        {
            await kept.CopyToAsync(database, Cancellation);
        }

        await using EmbeddedPlatform server = await _scratch.Serve();
        _scratch.Environment[PlatformClient.ServerVariable] = server.Address.ToString();
        Assert.Contains("The server refused", (await _scratch.Run("jobs", "list")).Error);
        _scratch.Environment[PlatformClient.KeyVariable] = File.ReadAllText(Kept(version, Recording.Key)).Trim();
        await using PlatformClient platform = await PlatformClient.OpenAsync(
            _scratch.Settings,
            EmbeddedRole.Jobs,
            Cancellation
        );
        IList<Job> jobs = (
            await platform.Jobs.ListJobsAsync(new ListJobsRequest(), cancellationToken: Cancellation)
        ).Jobs;

        // An earlier version may have had fewer kinds of job.
        Assert.Superset(
            version == Product.Version
                ? [.. Enum.GetValues<JobKind>().Skip(1)]
                : new HashSet<JobKind> { JobKind.Assessment },
            jobs.Select(job => job.Kind).ToHashSet()
        );
        foreach (Job job in jobs)
        {
            await OpenWhole(platform, job.Id);
        }
    }

    public void Dispose() => _scratch.Dispose();

    private static string Kept(params string[] parts) => Repository.PathOf(["tests", "compatibility", .. parts]);

    private static IMessage ReadSettings(InputDocument document) =>
        DesignDocuments.IsBrief(document) ? document.Read<DesignBrief>(_ => { })
        : DesignDocuments.IsPriceList(document) ? document.Read<PriceList>(_ => { })
        : PortfolioFiles.IsMap(document) ? PortfolioFiles.ReadMap(document)
        : PortfolioFiles.ReadSite(document);

    private async Task OpenWhole(PlatformClient platform, string id)
    {
        GetJobResponse stored = await platform.Jobs.GetJobAsync(
            new GetJobRequest
            {
                Id = id,
                IncludeInput = true,
                IncludeResult = true,
            },
            cancellationToken: Cancellation
        );
        List<string> files = await platform.DownloadAsync(
            stored.Job,
            UserFiles.MakeFolder(_scratch.PathOf(id)),
            Cancellation
        );
        IMessage result = ServiceDefaults.ResultJson.Content(stored.Result);

        Assert.Equal(JobState.Succeeded, stored.Job.State);
        Assert.NotEqual(JobInput.KindOneofCase.None, stored.Input.KindCase);
        Assert.Equal(stored, GetJobResponse.Parser.WithDiscardUnknownFields(true).ParseFrom(stored.ToByteArray()));
        Assert.Equal(stored.Job.Files.Select(file => file.SizeBytes), files.Select(path => new FileInfo(path).Length));
        Assert.Equal(
            result,
            JsonParser.Default.Parse(File.ReadAllText(_scratch.PathOf(id, "result.json")), result.Descriptor)
        );
        (await _scratch.Run("jobs", "report", id, "--out", _scratch.PathOf(id, "again"))).Succeeded();
        Assert.Contains("</html>", File.ReadAllText(_scratch.PathOf(id, "again", "report.html")));
        Assert.NotEmpty(TextsOf(result));
        Assert.DoesNotContain(TextsOf(result), text =>
            text.Phrase is null && UnkeyedTexts.InItalian(text.English, digits => digits) is null
        );
        if (stored.Result.Portfolio is null)
        {
            Reports.Italian.AssertComplete(stored);
        }
    }

    // Every text that has a field for its phrase, but the formulas, which seldom need one.
    private static IEnumerable<Words> TextsOf(IMessage message)
    {
        foreach (FieldDescriptor field in message.Descriptor.Fields.InDeclarationOrder())
        {
            object value = field.Accessor.GetValue(message);
            FieldDescriptor phrase = message.Descriptor.FindFieldByName($"{field.Name}_phrase");
            if (value is string { Length: > 0 } text && phrase is not null && field.Name != "formula")
            {
                yield return Words.Stored(text, (Phrase)phrase.Accessor.GetValue(message));
            }

            IEnumerable parts = value as IList ?? new[] { value };
            foreach (Words inner in parts.OfType<IMessage>().SelectMany(TextsOf))
            {
                yield return inner;
            }
        }
    }
}
