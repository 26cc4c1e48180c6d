using Seismic.Core.BuildingFiles;
using Seismic.Core.Input;
using Seismic.Core.Messages;
using Seismic.Files;
using Seismic.Files.Designs;
using Seismic.Files.Inventories;
using Seismic.Files.Inventories.Sources;
using Seismic.Files.Yaml;
using Seismic.Gateway.Limits;
using Seismic.Gateway.Plans;

namespace Seismic.Gateway.Api;

/// <summary>Sorts a user's files into the job that they describe.</summary>
internal static class Uploads
{
    private const string Path = "input.upload.files";

    private static Words OneDesign =>
        Words.Of("job.one_design", "a design needs one building file, with at most one brief and one price list.");

    /// <returns>Any other input as it is.</returns>
    public static JobInput? Resolve(JobInput? input)
    {
        if (input?.Upload is not { } upload)
        {
            return input;
        }

        List<InputFile> files = Bundle.Unzip(upload.Files);
        InputFile[] documents =
        [
            .. files.Where(file => Bundle.HasExtension(file, ".yaml", ".yml", ".json") && !IsGeoJson(file)),
        ];
        List<InputFile> tables =
        [
            .. files.Where(Inventory.LooksLikeOne),
            .. files.Where(file => !Inventory.LooksLikeOne(file) && IsGeoJson(file)),
        ];
        if (tables.Count == 0 && OfDesign(documents, upload) is { } design)
        {
            return design;
        }

        if (upload.Brief is not null)
        {
            throw InvalidInputException.At(Path, OneDesign);
        }

        if (
            documents is [InputFile one]
            && Open(one) is var document
            && (tables.Count == 0 || document.HasTopKey(key => key == "piers"))
        )
        {
            return OfDocument(document, new Bundle(files), upload.Report);
        }

        InputFile inventory = tables switch
        {
            [] => throw InvalidInputException.At(
                Path,
                Words.Of(
                    "job.upload_without_subject",
                    "needs one building or check file (YAML or JSON), or one inventory (CSV, xls, xlsx, "
                        + "GeoJSON, shapefile or zip) with its other files."
                )
            ),
            [InputFile only] => only,
            _ => Inventory.Choose(tables, ""),
        };
        return OfInventory(inventory, files, documents, upload.Report);
    }

    private static JobInput OfInventory(
        InputFile inventory,
        List<InputFile> files,
        InputFile[] documents,
        ReportOptions? report
    )
    {
        // A file that cannot be read at all may be one that a row names, and then refuses only that row.
        InputDocument[] settings =
        [
            .. documents.Select(TryOpen).OfType<InputDocument>().Where(each => !each.IsBuilding() && !each.IsCheck()),
        ];
        InputDocument? Single(bool isMap, Words ifSeveral) =>
            settings.Where(each => PortfolioFiles.IsMap(each) == isMap).ToList() switch
            {
                [] => null,
                [InputDocument found] => found,
                _ => throw InvalidInputException.At(Path, ifSeveral),
            };
        var severalMaps = Words.Of("job.several_maps", "holds more than one map file.");
        var severalSites = Words.Of("job.several_sites", "holds more than one site file.");
        return new JobInput
        {
            Portfolio = new PortfolioJob
            {
                Inventory = inventory,
                Attachments = { files.Where(file => !ReferenceEquals(file, inventory)) },
                Map = Single(isMap: true, severalMaps) is { } map ? PortfolioFiles.ReadMap(map) : null,
                Site = Single(isMap: false, severalSites) is { } site ? PortfolioFiles.ReadSite(site) : null,
                Report = report,
            },
        };
    }

    private static bool IsGeoJson(InputFile file) =>
        Bundle.HasExtension(file, ".json") && file.Content.Span.IndexOf("\"FeatureCollection\""u8) >= 0;

    private static InputDocument Open(InputFile file) => Parse(SizeLimit.RequireSmall(file));

    private static InputDocument Parse(InputFile file) =>
        InputDocument.Parse(Spelling.Shorten(file.Name), file.Content.Span);

    private static InputDocument? TryOpen(InputFile file)
    {
        bool mayBeBuilding = file.Content.Span.IndexOf("walls"u8) >= 0;
        try
        {
            return mayBeBuilding ? Parse(file) : Open(file);
        }
        catch (InvalidInputException) when (mayBeBuilding)
        {
            return null;
        }
    }

    /// <returns>Null when nothing asks for a design.</returns>
    private static JobInput? OfDesign(InputFile[] files, Upload upload)
    {
        const int MostFiles = 3;
        if (files.Length is 0 or > MostFiles || (files.Length == 1 && upload.Brief is null))
        {
            return null;
        }

        List<InputDocument> documents = [.. files.Select(Open)];
        List<InputDocument> briefs = documents.FindAll(DesignDocuments.IsBrief);
        List<InputDocument> prices = documents.FindAll(DesignDocuments.IsPriceList);
        if (briefs.Count + prices.Count == 0 && upload.Brief is null)
        {
            return null;
        }

        List<InputDocument> others = [.. documents.Except(briefs).Except(prices)];
        if (others is not [InputDocument building] || building.IsCheck() || briefs.Count > 1 || prices.Count > 1)
        {
            throw InvalidInputException.At(Path, OneDesign);
        }

        var design = new DesignDocuments(building, briefs.SingleOrDefault(), prices.SingleOrDefault());
        return new JobInput { Design = design.Read(upload.Brief ?? new DesignBrief(), upload.Report) };
    }

    private static JobInput OfDocument(InputDocument document, Bundle bundle, ReportOptions? report)
    {
        if (document.IsCheck())
        {
            InputFile Find(string name) =>
                bundle.Find(name)
                ?? throw InvalidInputException.At(
                    "",
                    Words.Of("job.table_not_uploaded", "did not come with the check file: choose both.")
                );
            CheckInput check = document.ReadCheck(name => Bundle.BytesOf(SizeLimit.RequireSmall(Find(name))));
            return new JobInput
            {
                Check = new CheckJob { Check = check, Report = report },
            };
        }

        BuildingInput building = document.Read<BuildingInput>(input => BuildingFile.ReadInAnyCountry(input));
        return new JobInput
        {
            Assessment = new AssessmentJob { Building = building, Report = report },
        };
    }
}
