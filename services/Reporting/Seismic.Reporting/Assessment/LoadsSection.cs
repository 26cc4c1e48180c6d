using Seismic.Core.Buildings;
using Seismic.Reporting.Documents;
using Seismic.Reporting.Drawings;
using Seismic.Reporting.Languages;
using Seismic.Reporting.Sections;

namespace Seismic.Reporting.Assessment;

/// <summary>What a building carries, and what holds its walls as it is.</summary>
internal static class LoadsSection
{
    private const int MostVaultsDrawn = 8;

    public static Block[] Compose(Subject subject) =>
        [
            subject.Heading("Loads", 2),
            subject.Text(
                subject.IsRomanian
                    ? "The earthquake acts with the weights of the seismic combination, G1 + G2 + ψ2 Q. The walls weigh their volume, net of openings."
                    : "The earthquake acts with the weights of the seismic combination, G1 + G2 + ψ2 Q (NTC 2.5.3), which also give the masses. The walls weigh their volume, net of openings."
            ),
            .. Loads(subject).Where(table => table.Rows.Count > 0),
            .. subject
                .Building.Floors.Where(floor => floor.Snow is not null)
                .DistinctBy(floor => (floor.Storey, floor.Snow))
                .Select(floor => Snow(subject.Words, floor)),
            .. subject.AsIs.Vaults.Count > 0 ? Vaults(subject) : [],
        ];

    private static Table Snow(Wording words, Floor roof) =>
        Workings.Values(
            words,
            words.Say(
                $"Snow on the roof of storey {roof.Storey}, of which {roof.Snow?.SeismicLoad ?? 0:0.00} kN/m² is in its seismic load"
            ),
            roof.Snow?.Describe() ?? []
        );

    // A retrofit has a row only for a vault whose loads it changes.
    private static Block[] Vaults(Subject subject)
    {
        Wording words = subject.Words;
        return
        [
            subject.Heading("Vaults and arches", 2),
            subject.Text(
                "Each vault is solved by its thrust line, with no tension, under its own weight, its fill and the floor on it. Its thrust and its weight act on both walls where that line meets the springing. The line lies within the ring if its offset is under 1."
            ),
            words.Table(
                words.Say("What each vault puts on a metre of its walls. The floor's weight reaches them apart."),
                [
                    "Vault",
                    "Walls",
                    "Storey",
                    "Span (m)",
                    "Floor (kN/m²)",
                    "Vertical (kN/m)",
                    "Thrust (kN/m)",
                    "Height (m)",
                    "Offset of the line",
                ],
                subject.Result.States.SelectMany(
                    state => state == subject.AsIs ? state.Vaults : state.Vaults.Except(subject.AsIs.Vaults),
                    (state, vault) => (State: state, Vault: vault)
                ),
                row =>
                    [
                        new Cell(row.Vault.Id, Detail: row.State == subject.AsIs ? "" : row.State.Name),
                        string.Join(", ", row.Vault.Walls),
                        $"{row.Vault.Storey}",
                        .. new[]
                        {
                            row.Vault.SpanM,
                            row.Vault.FloorLoadKnM2,
                            row.Vault.VerticalKnM,
                            row.Vault.ThrustKnM,
                            row.Vault.HeightM,
                        }.Select(value => words.Number(value, 2)),
                        words.Number(row.Vault.LineWithinRing.Demand, 2) with
                        {
                            Outcome = row.Vault.LineWithinRing.Outcome,
                        },
                    ]
            ),
            new Figure(
                words.Say("The vaults as they are, with their thrust lines"),
                [
                    .. subject
                        .AsIs.Vaults.OrderByDescending(vault => vault.ThrustKnM)
                        .Take(MostVaultsDrawn)
                        .Select(vault => EngineDrawing.Of(vault.Drawing, words, vault.Id, Page.Half)),
                    EngineDrawing.KeyOf(subject.AsIs.Vaults[0].Drawing, words),
                ]
            ),
        ];
    }

    private static Table[] Loads(Subject subject)
    {
        Wording words = subject.Words;
        BuildingInput input = subject.Input;
        Cell[] Numbers(params double?[] values) => [.. values.Select(value => words.Number(value, 2))];
        string WallsOf(IList<string> walls) => walls.Count > 0 ? string.Join(", ", walls) : words.Say("all");
        return
        [
            words.Table(
                words.Say("Floors, with their loads in kN/m²"),
                [
                    "Storey",
                    "Area (m²)",
                    "Span (°)",
                    "Diaphragm",
                    "Tied to the walls",
                    "G1",
                    "G2",
                    "Q",
                    "ψ2",
                    "G1 + G2 + ψ2 Q",
                ],
                input.Floors.Zip(subject.Building.Floors),
                floor =>
                    [
                        $"{floor.Second.Storey}",
                        words.Number(floor.Second.Outline.Area, 1),
                        words.Number(floor.First.SpanAngleDeg),
                        words.Say(floor.Second.Diaphragm),
                        words.Say(floor.Second.TiedToWalls ? "yes" : "no"),
                        .. Numbers(
                            floor.First.G1KnM2,
                            floor.First.G2KnM2,
                            floor.First.QKnM2,
                            floor.First.Psi2,
                            floor.Second.Load
                        ),
                    ]
            ),
            words.Table(
                words.Say("Loads along the walls, from vaults, roofs and overhangs, in the seismic combination"),
                ["Wall", "Storey", "From (m)", "To (m)", "Vertical (kN/m)", "Thrust (kN/m)", "Height (m)"],
                subject.Building.Walls.SelectMany(wall => wall.Loads, (wall, load) => (wall.Id, Load: load)),
                row =>
                    [
                        row.Id,
                        $"{row.Load.Storey}",
                        .. Numbers(
                            row.Load.Span.Start,
                            row.Load.Span.End,
                            row.Load.Vertical,
                            row.Load.Thrust,
                            row.Load.Height ?? subject.Building.Levels[row.Load.Storey]
                        ),
                    ]
            ),
            words.Table(
                words.Say("Gables"),
                ["Wall", "Height (m)", "Thickness (m)", "Ridge load (kN)", "Tied to the roof"],
                subject.Building.Walls.Where(wall => wall.Gable is not null),
                wall =>
                    [
                        wall.Id,
                        .. Numbers(wall.Gable?.Height, wall.Gable?.Thickness, wall.Gable?.RidgeLoad),
                        words.Say(wall.Gable?.TiedToRoof == true ? "yes" : "no"),
                    ]
            ),
            words.Table(words.Say("Existing ties"), ["Storey", "Walls", "Capacity (kN)"], input.Ties, tie =>
                [$"{tie.Storey}", WallsOf(tie.Walls), words.Number(tie.CapacityKn, 1)]
            ),
            words.Table(
                words.Say("Existing ring beams"),
                ["Storey", "Walls", "Depth (m)", "Bars (mm)", "Stirrups (mm / m)", "fc (MPa)", "fy (MPa)"],
                input.RingBeams,
                beam =>
                    [
                        $"{beam.Storey}",
                        WallsOf(beam.Walls),
                        words.Number(beam.DepthM, 2),
                        words.Say($"{beam.BarsTop} + {beam.BarsBottom} Ø{beam.BarDiameterMm}"),
                        words.Say($"Ø{beam.StirrupDiameterMm} / {beam.StirrupSpacingM:0.00}"),
                        words.Number(beam.FcMpa, 1),
                        words.Number(beam.FyMpa),
                    ]
            ),
        ];
    }
}
