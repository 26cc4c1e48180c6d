using Seismic.Core.Buildings;
using Seismic.Core.Messages;
using Seismic.Reporting.Documents;
using Seismic.Reporting.Drawings;
using Seismic.Reporting.Graphics;
using Seismic.Reporting.Sections;

namespace Seismic.Reporting.Assessment;

/// <summary>What a building carries, and what holds its walls as it is.</summary>
internal static class LoadsSection
{
    private const int MostVaultsDrawn = 8;

    public static Block[] Compose(Subject subject) =>
        [
            subject.Heading(Words.Of("report.loads", "Loads"), 2),
            subject.Text(
                subject.IsRomanian
                    ? Words.Of(
                        "report.seismic_weights_p100",
                        "The earthquake acts with the weights of the seismic combination, G1 + G2 + ψ2 Q. "
                            + "The walls weigh their volume, net of openings."
                    )
                    : Words.Of(
                        "report.seismic_weights",
                        "The earthquake acts with the weights of the seismic combination, G1 + G2 + ψ2 Q "
                            + "(NTC 2.5.3), which also give the masses. The walls weigh their volume, net of "
                            + "openings."
                    )
            ),
            .. Loads(subject).Where(table => table.Rows.Count > 0),
            .. subject
                .Building.Floors.Where(floor => floor.Snow is not null)
                .DistinctBy(floor => (floor.Storey, floor.Snow))
                .Select(floor => Snow(subject.Language, floor)),
            .. subject.AsIs.Vaults.Count > 0 ? Vaults(subject) : [],
        ];

    private static Table Snow(Language language, Floor roof) =>
        Workings.Values(
            language,
            language.Say(
                "report.snow_on_roof",
                $"Snow on the roof of storey {roof.Storey}, of which {roof.Snow?.SeismicLoad ?? 0:0.00} kN/m² "
                    + $"is in its seismic load"
            ),
            roof.Snow?.Describe() ?? []
        );

    // A retrofit has a row only for a vault whose loads it changes.
    private static Block[] Vaults(Subject subject)
    {
        Language language = subject.Language;
        return
        [
            subject.Heading(Words.Of("report.vaults_arches", "Vaults and arches"), 2),
            subject.Text(
                Words.Of(
                    "report.each_vault_solved_thrust",
                    "Each vault is solved by its thrust line, with no tension, under its own weight, its "
                        + "fill and the floor on it. Its thrust and its weight act on both walls where that line "
                        + "meets the springing. The line lies within the ring if its offset is under 1."
                )
            ),
            language.Table(
                language.Say(
                    "report.what_each_vault_puts",
                    "What each vault puts on a metre of its walls. The floor's weight reaches them apart."
                ),
                [
                    Words.Of("report.vault", "Vault"),
                    Words.Of("report.walls", "Walls"),
                    Words.Of("report.storey", "Storey"),
                    Words.Of("report.span_m", "Span (m)"),
                    Words.Of("report.floor_kn_m", "Floor (kN/m²)"),
                    Words.Of("report.vertical_kn_m", "Vertical (kN/m)"),
                    Words.Of("report.thrust_kn_m", "Thrust (kN/m)"),
                    Words.Of("report.height_m", "Height (m)"),
                    Words.Of("report.offset_line", "Offset of the line"),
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
                        }.Select(value => language.Number(value, 2)),
                        language.Number(row.Vault.LineWithinRing.Demand, 2) with
                        {
                            Outcome = row.Vault.LineWithinRing.Outcome,
                        },
                    ]
            ),
            new Figure(
                language.Say("report.vaults_figure", "The vaults as they are, with their thrust lines"),
                [
                    .. subject
                        .AsIs.Vaults.OrderByDescending(vault => vault.ThrustKnM)
                        .Take(MostVaultsDrawn)
                        .Select(vault => EngineDrawing.Of(vault.Drawing, language, vault.Id, Page.Half)),
                    EngineDrawing.KeyOf(subject.AsIs.Vaults[0].Drawing, language),
                ]
            ),
        ];
    }

    private static Table[] Loads(Subject subject)
    {
        Language language = subject.Language;
        BuildingInput input = subject.Input;
        Cell[] Numbers(params double?[] values) => [.. values.Select(value => language.Number(value, 2))];
        string WallsOf(IList<string> walls) =>
            walls.Count > 0 ? string.Join(", ", walls) : language.Say("report.all", "all");
        return
        [
            language.Table(
                language.Say("report.floors_their_loads_kn", "Floors, with their loads in kN/m²"),
                [
                    Words.Of("report.storey", "Storey"),
                    Words.Of("report.area_m", "Area (m²)"),
                    Words.Of("report.span_angle", "Span (°)"),
                    Words.Of("report.diaphragm", "Diaphragm"),
                    Words.Of("report.tied_walls", "Tied to the walls"),
                    Words.Name("G1"),
                    Words.Name("G2"),
                    Words.Name("Q"),
                    Words.Name("ψ2"),
                    Words.Name("G1 + G2 + ψ2 Q"),
                ],
                input.Floors.Zip(subject.Building.Floors),
                floor =>
                    [
                        $"{floor.Second.Storey}",
                        language.Number(floor.Second.Outline.Area, 1),
                        language.Number(floor.First.SpanAngleDeg),
                        language.Say(floor.Second.Diaphragm),
                        language.YesOrNo(floor.Second.TiedToWalls),
                        .. Numbers(
                            floor.First.G1KnM2,
                            floor.First.G2KnM2,
                            floor.First.QKnM2,
                            floor.First.Psi2,
                            floor.Second.Load
                        ),
                    ]
            ),
            language.Table(
                language.Say(
                    "report.loads_along_walls_vaults",
                    "Loads along the walls, from vaults, roofs and overhangs, in the seismic combination"
                ),
                [
                    Words.Of("report.wall", "Wall"),
                    Words.Of("report.storey", "Storey"),
                    Words.Of("report.from_m", "From (m)"),
                    Words.Of("report.to_m", "To (m)"),
                    Words.Of("report.vertical_kn_m", "Vertical (kN/m)"),
                    Words.Of("report.thrust_kn_m", "Thrust (kN/m)"),
                    Words.Of("report.height_m", "Height (m)"),
                ],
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
            language.Table(
                language.Say("report.gables", "Gables"),
                [
                    Words.Of("report.wall", "Wall"),
                    Words.Of("report.height_m", "Height (m)"),
                    Words.Of("report.thickness_m", "Thickness (m)"),
                    Words.Of("report.ridge_load_kn", "Ridge load (kN)"),
                    Words.Of("report.tied_roof", "Tied to the roof"),
                ],
                subject.Building.Walls.Where(wall => wall.Gable is not null),
                wall =>
                    [
                        wall.Id,
                        .. Numbers(wall.Gable?.Height, wall.Gable?.Thickness, wall.Gable?.RidgeLoad),
                        language.YesOrNo(wall.Gable?.TiedToRoof == true),
                    ]
            ),
            language.Table(
                language.Say("report.existing_ties", "Existing ties"),
                [
                    Words.Of("report.storey", "Storey"),
                    Words.Of("report.walls", "Walls"),
                    Words.Of("report.capacity_kn", "Capacity (kN)"),
                ],
                input.Ties,
                tie => [$"{tie.Storey}", WallsOf(tie.Walls), language.Number(tie.CapacityKn, 1)]
            ),
            language.Table(
                language.Say("report.existing_ring_beams", "Existing ring beams"),
                [
                    Words.Of("report.storey", "Storey"),
                    Words.Of("report.walls", "Walls"),
                    Words.Of("report.depth_m", "Depth (m)"),
                    Words.Of("report.bars_mm", "Bars (mm)"),
                    Words.Of("report.stirrups_mm_m", "Stirrups (mm / m)"),
                    Words.Name("fc (MPa)"),
                    Words.Name("fy (MPa)"),
                ],
                input.RingBeams,
                beam =>
                    [
                        $"{beam.Storey}",
                        WallsOf(beam.Walls),
                        language.Number(beam.DepthM, 2),
                        language.Say(
                            "report.bar_counts_and_size",
                            $"{beam.BarsTop} + {beam.BarsBottom} Ø{beam.BarDiameterMm:0.###}"
                        ),
                        language.Say(
                            "report.stirrup_size_and_spacing",
                            $"Ø{beam.StirrupDiameterMm:0.###} / {beam.StirrupSpacingM:0.00}"
                        ),
                        language.Number(beam.FcMpa, 1),
                        language.Number(beam.FyMpa),
                    ]
            ),
        ];
    }
}
