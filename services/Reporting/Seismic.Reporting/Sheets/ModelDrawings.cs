using Seismic.Core;
using Seismic.Core.BuildingFiles;
using Seismic.Core.Buildings;
using Seismic.Reporting.Assessment;
using Seismic.Reporting.Documents;
using Seismic.Reporting.Drawings;
using Seismic.Reporting.Languages;

namespace Seismic.Reporting.Sheets;

/// <summary>The drawings of a building file, to see a slip in it before anything is analysed.</summary>
internal static class ModelDrawings
{
    /// <param name="frame">The equivalent frame of the building as it is.</param>
    public static Document Compose(BuildingFile file, Frame frame, IReadOnlyList<Warning> warnings, Wording words)
    {
        Building building = file.States[0].Building;
        return new Document(
            words,
            file.Name.Length > 0 ? file.Name : words.Say("Drawings of the model"),
            words.Say("The building as its file describes it. Nothing has been analysed."),
            [
                .. warnings.Count > 0
                    ?
                    [
                        new Heading(words.Say("Warnings")),
                        new Bullets([.. warnings.Select(warning => words.Say(warning.Message))]),
                    ]
                    : Array.Empty<Block>(),
                new Heading(words.Say("Geometry")),
                .. BuildingChapter.Geometry(building, words),
                new Heading(words.Say("Elevations and equivalent frame")),
                .. building.Walls.Count > 0
                    ? [Elevation.WithFrames(building, frame, null, words)]
                    : Array.Empty<Block>(),
                .. building.Skeleton is null
                    ? Array.Empty<Block>()
                    :
                    [
                        new Figure(
                            words.Say("The concrete frames"),
                            [
                                .. FrameView
                                    .AllOf(frame)
                                    .Select(view =>
                                        view.Draw(frame, Array.Empty<HingeKind>().ToLookup(_ => 0), null, words)
                                    ),
                            ]
                        ),
                    ],
            ],
            $"{Product.Software.Name} {Product.Version}"
        );
    }
}
