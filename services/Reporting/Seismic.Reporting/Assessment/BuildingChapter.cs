using Seismic.Core.Buildings;
using Seismic.Reporting.Documents;
using Seismic.Reporting.Drawings;
using Seismic.Reporting.Languages;

namespace Seismic.Reporting.Assessment;

internal static class BuildingChapter
{
    private const int MostElevationsInChapter = 8;

    public static Block[] Compose(Subject subject) =>
        [
            subject.Heading("The building"),
            subject.Heading("History and survey", 2),
            new FillIn(
                subject.Words.Say(
                    subject.IsRomanian
                        ? "For the engineer: the building's history, the survey, the tests on its materials, and the reasons for R1 and R2."
                        : "For the engineer: the building's history, the survey, its state of damage and the tests on its materials (NTC 8.5.1 to 8.5.3)."
                ),
                3
            ),
            subject.Heading("Geometry", 2),
            .. Geometry(subject.Building, subject.Words),
            .. subject.HasConcrete ? ConcreteChapter.Members(subject) : [],
            .. subject.HasMasonry ? Walls(subject) : [],
        ];

    public static Block[] Annex(Subject subject) =>
        HasElevationsInAnnex(subject)
            ? [new Heading(subject.Words.Say("Elevations"), IsAnnex: true), Elevations(subject)]
            : [];

    private static Block[] Walls(Subject subject) =>
        [
            subject.Heading(subject.HasGlobal ? "Elevations and equivalent frame" : "Elevations", 2),
            .. subject.HasGlobal && !subject.HasConcrete ? [Frame(subject)] : Array.Empty<Block>(),
            HasElevationsInAnnex(subject)
                ? subject.Text("The elevations of all the walls are in the annex.")
                : Elevations(subject),
        ];

    private static bool HasElevationsInAnnex(Subject subject) =>
        subject.Building.Plan.Lines.Count > MostElevationsInChapter;

    private static Block Elevations(Subject subject) =>
        Elevation.WithFrames(subject.Building, subject.AsIs.Frame, subject.AsIs.Gravity, subject.Words);

    public static Block[] Geometry(Building building, Wording words) =>
        [
            new Paragraph(
                words.Say(
                    $"Storeys: {building.StoreyCount}, up to a height of {words.Fixed(building.Height, 2)} m. Walls: {building.Walls.Count}."
                )
            ),
            .. building.Skeleton is { } skeleton ? [FrameView.Plans(building, skeleton, words)] : Array.Empty<Block>(),
            .. building.Walls.Count > 0 ? Masonry(building, words) : [],
        ];

    private static Block[] Masonry(Building building, Wording words) =>
        [
            Axonometry.OfBuilding(building, words),
            Plans.OfStoreys(building, words),
            words.Table(
                words.Say("The walls"),
                [
                    "Wall",
                    "From x; y (m)",
                    "To x; y (m)",
                    "Length (m)",
                    "Storeys",
                    "Thickness (m)",
                    "Material",
                    "Openings",
                ],
                building.Walls,
                wall =>
                    [
                        wall.Id,
                        .. new[] { wall.Axis.Origin, wall.Axis.At(wall.Length) }.Select(end => new Cell(
                            $"{words.Fixed(end.X, 2)};\u00A0{words.Fixed(end.Y, 2)}",
                            IsNumber: true
                        )),
                        words.Number(wall.Length, 2),
                        wall.Storeys.Count == 1 ? $"{wall.FromStorey}" : $"{wall.FromStorey}-{wall.ToStorey}",
                        string.Join(
                            " / ",
                            (
                                wall.Storeys.DistinctBy(storey => storey.Thickness).Count() == 1
                                    ? wall.Storeys.Take(1)
                                    : wall.Storeys
                            ).Select(storey => words.Fixed(storey.Thickness, 2))
                        ),
                        wall.Storeys[0].Masonry.Id,
                        words.Number(wall.Storeys.Sum(storey => storey.Openings.Count)),
                    ]
            ),
        ];

    private static Paragraph Frame(Subject subject)
    {
        Frame frame = subject.AsIs.Frame;
        int Count(MemberKind kind) => frame.Members.Count(member => member.Kind == kind);
        return new Paragraph(
            subject.Words.Say(
                $"The frame has {frame.Members.Count} members (piers: {Count(MemberKind.Pier)}; spandrels: {Count(MemberKind.Spandrel)}; beams: {Count(MemberKind.Beam)}), joined by rigid nodes. The annex lists them."
            )
        );
    }
}
