using Seismic.Core;
using Seismic.Core.BuildingFiles;
using Seismic.Core.Buildings;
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
        return new Document(
            language,
            file.Name.Length > 0 ? file.Name : language.Say("report.drawings_model", "Drawings of the model"),
            language.Say(
                "report.building_file_describes_nothing",
                "The building as its file describes it. Nothing has been analysed."
            ),
            [
                .. warnings.Count > 0
                    ?
                    [
                        new Heading(language.Say("report.warnings", "Warnings")),
                        new Bullets([.. warnings.Select(warning => language.Say(warning.MessageWords))]),
                    ]
                    : Array.Empty<Block>(),
                new Heading(language.Say("report.geometry", "Geometry")),
                .. BuildingChapter.Geometry(building, language),
                new Heading(language.Say("report.elevations_equivalent_frame", "Elevations and equivalent frame")),
                .. building.Walls.Count > 0
                    ? [Elevation.WithFrames(building, frame, null, language)]
                    : Array.Empty<Block>(),
                .. building.Skeleton is null
                    ? Array.Empty<Block>()
                    :
                    [
                        new Figure(
                            language.Say("report.concrete_frames", "The concrete frames"),
                            [
                                .. FrameView
                                    .AllOf(frame)
                                    .Select(view =>
                                        view.Draw(frame, Array.Empty<HingeKind>().ToLookup(_ => 0), null, language)
                                    ),
                            ]
                        ),
                    ],
            ],
            $"{Product.Software.Name} {Product.Version}"
        );
    }
}
