using Seismic.Core.Buildings;
using Seismic.Core.Messages;
using Seismic.Reporting.Documents;
using Seismic.Reporting.Drawings;

namespace Seismic.Reporting.Assessment;

internal static class BuildingChapter
{
    private const int MostElevationsInChapter = 8;

    public static Block[] Compose(Subject subject) =>
        [
            subject.Heading(Words.Of("report.building", "The building")),
            subject.Heading(Words.Of("report.history_survey", "History and survey"), 2),
            new FillIn(
                subject.Language.Say(
                    subject.IsRomanian
                        ? Words.Of(
                            "report.survey_prompt_p100",
                            "For the engineer: the building's history, the survey, the tests on its "
                                + "materials, and the reasons for R1 and R2."
                        )
                        : Words.Of(
                            "report.survey_prompt",
                            "For the engineer: the building's history, the survey, its state of damage and "
                                + "the tests on its materials (NTC 8.5.1 to 8.5.3)."
                        )
                ),
                3
            ),
            subject.Heading(Words.Of("report.geometry", "Geometry"), 2),
            .. Geometry(subject.Building, subject.Language),
            .. subject.HasConcrete ? ConcreteChapter.Members(subject) : [],
            .. subject.HasMasonry ? Walls(subject) : [],
        ];

    public static Block[] Annex(Subject subject) =>
        HasElevationsInAnnex(subject)
            ? [new Heading(subject.Language.Say("report.elevations", "Elevations"), IsAnnex: true), Elevations(subject)]
            : [];

    private static Block[] Walls(Subject subject) =>
        [
            subject.Heading(
                subject.HasGlobal
                    ? Words.Of("report.elevations_equivalent_frame", "Elevations and equivalent frame")
                    : Words.Of("report.elevations", "Elevations"),
                2
            ),
            .. subject.HasGlobal && !subject.HasConcrete ? [Frame(subject)] : Array.Empty<Block>(),
            HasElevationsInAnnex(subject)
                ? subject.Text(
                    Words.Of("report.elevations_all_walls_annex", "The elevations of all the walls are in the annex.")
                )
                : Elevations(subject),
        ];

    private static bool HasElevationsInAnnex(Subject subject) =>
        subject.Building.Plan.Lines.Count > MostElevationsInChapter;

    private static Block Elevations(Subject subject) =>
        Elevation.WithFrames(subject.Building, subject.AsIs.Frame, subject.AsIs.Gravity, subject.Language);

    public static Block[] Geometry(Building building, Language language) =>
        [
            new Paragraph(
                language.Say(
                    "report.building_size",
                    $"Storeys: {building.StoreyCount}, up to a height of {Figures.Fixed(building.Height, 2)} "
                        + $"m. Walls: {building.Walls.Count}."
                )
            ),
            .. building.Skeleton is { } skeleton
                ? [FrameView.Plans(building, skeleton, language)]
                : Array.Empty<Block>(),
            .. building.Walls.Count > 0 ? Masonry(building, language) : [],
        ];

    private static Block[] Masonry(Building building, Language language) =>
        [
            Axonometry.OfBuilding(building, language),
            Plans.OfStoreys(building, language),
            language.Table(
                language.Say("report.walls_caption", "The walls"),
                [
                    Words.Of("report.wall", "Wall"),
                    Words.Of("report.from_point", "From x; y (m)"),
                    Words.Of("report.to_point", "To x; y (m)"),
                    Words.Of("report.length_m", "Length (m)"),
                    Words.Of("report.storeys", "Storeys"),
                    Words.Of("report.thickness_m", "Thickness (m)"),
                    Words.Of("report.material", "Material"),
                    Words.Of("report.openings", "Openings"),
                ],
                building.Walls,
                wall =>
                    [
                        wall.Id,
                        .. new[] { wall.Axis.Origin, wall.Axis.At(wall.Length) }.Select(end => new Cell(
                            $"{language.Fixed(end.X, 2)};\u00A0{language.Fixed(end.Y, 2)}",
                            IsNumber: true
                        )),
                        language.Number(wall.Length, 2),
                        wall.Storeys.Count == 1 ? $"{wall.FromStorey}" : $"{wall.FromStorey}-{wall.ToStorey}",
                        Thicknesses(wall, language),
                        wall.Storeys[0].Masonry.Id,
                        language.Number(wall.Storeys.Sum(storey => storey.Openings.Count)),
                    ]
            ),
        ];

    // One figure, unless the thickness changes from storey to storey.
    private static string Thicknesses(Wall wall, Language language)
    {
        List<double> thicknesses = [.. wall.Storeys.Select(storey => storey.Thickness)];
        bool isConstant = thicknesses.Distinct().Count() == 1;
        return isConstant
            ? language.Fixed(thicknesses[0], 2)
            : string.Join(" / ", thicknesses.Select(thickness => language.Fixed(thickness, 2)));
    }

    private static Paragraph Frame(Subject subject)
    {
        Frame frame = subject.AsIs.Frame;
        int Count(MemberKind kind) => frame.Members.Count(member => member.Kind == kind);
        return new Paragraph(
            subject.Language.Say(
                "report.frame_members_piers_spandrels",
                $"The frame has {frame.Members.Count} members (piers: {Count(MemberKind.Pier)}; spandrels: "
                    + $"{Count(MemberKind.Spandrel)}; beams: {Count(MemberKind.Beam)}), joined by rigid nodes. The "
                    + $"annex lists them."
            )
        );
    }
}
