using Seismic.Core;
using Seismic.Core.BuildingFiles;
using Seismic.Core.Buildings;
using Seismic.Core.Messages;
using Seismic.Reporting.Assessment;
using Seismic.Reporting.Documents;
using Seismic.Reporting.Drawings;

namespace Seismic.Reporting.Sheets;

/// <summary>The drawings of a building file, to see a slip in it before anything is analysed.</summary>
internal static class ModelDrawings
{
    /// <param name="frame">The equivalent frame of the building as it is.</param>
    public static Document Compose(BuildingFile file, Frame frame, IReadOnlyList<Warning> warnings, Language language)
    {
        Building building = file.States[0].Building;
        List<Block> blocks = [];
        if (warnings.Count > 0)
        {
            blocks.Add(new Heading(language.Say("report.warnings", "Warnings")));
            blocks.Add(new Bullets([.. warnings.Select(warning => language.Say(warning.MessageWords)).Distinct()]));
        }

        blocks.Add(new Heading(language.Say("report.geometry", "Geometry")));
        blocks.AddRange(BuildingChapter.Geometry(building, language));
        blocks.Add(new Heading(language.Say("report.elevations_equivalent_frame", "Elevations and equivalent frame")));
        if (building.Walls.Count > 0)
        {
            blocks.Add(Elevation.WithFrames(building, frame, null, language));
        }

        if (building.Skeleton is not null)
        {
            blocks.Add(ConcreteFrames(frame, language));
        }

        string title =
            file.Name.Length > 0 ? file.Name : language.Say("report.drawings_model", "Drawings of the model");
        string subtitle = language.Say(
            "report.building_file_describes_nothing",
            "The building as its file describes it. Nothing has been analysed."
        );
        return new Document(language, title, subtitle, blocks, $"{Product.Software.Name} {Product.Version}");
    }

    private static Figure ConcreteFrames(Frame frame, Language language)
    {
        ILookup<int, HingeKind> noHinges = Array.Empty<HingeKind>().ToLookup(_ => 0);
        return new Figure(
            language.Say("report.concrete_frames", "The concrete frames"),
            [.. FrameView.AllOf(frame).Select(view => view.Draw(frame, noHinges, null, language))]
        );
    }
}
