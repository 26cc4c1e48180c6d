using Seismic.Core.Buildings;
using Seismic.Core.Buildings.Readers;
using Seismic.Core.Input;
using Seismic.Core.Materials;
using Seismic.Core.Messages;
using Seismic.Core.Plaster;

namespace Seismic.Core.Retrofits;

/// <summary>Gathers what a retrofit does to each wall's masonry, then applies it all at once, so that the order does not matter.</summary>
internal sealed class MasonryWorks(Building asIs, WallSet walls, Works works)
{
    // The notes to Table C8.5.II ask for less than its factors past this thickness, m.
    private const double Thick = 0.7;

    private readonly OrderedDictionary<(string Wall, int Storey), Strengthening> _planned = [];

    public void AddPlaster(PlasterInput input, Fields plaster)
    {
        var choice = new PlasterChoice(
            PlasterCoat.Read(plaster),
            plaster.Option("factor", PlasterFactor.Lower),
            plaster.Option("section", PlasterSection.Masonry)
        );
        foreach (
            (string wall, int storey) in Plan(
                plaster,
                input.Walls,
                input.Storeys,
                MasonryFeature.ReinforcedPlaster,
                needsType: choice.Factor == PlasterFactor.Tabulated
            )
        )
        {
            _planned[(wall, storey)] = _planned[(wall, storey)] with { Plaster = choice };
            if (choice.Factor != PlasterFactor.Tabulated)
            {
                PlasterCoat.WarnOutsideValidation(
                    walls[wall][storey].Masonry,
                    walls[wall][storey].Thickness,
                    plaster.Findings
                );
                plaster.Findings.Warn(PlasterStrut.Calibrated);
            }

            double area = NetArea(wall, storey);
            foreach (
                (string id, string description, double amount, string unit) in choice.Coat.Bill(
                    area,
                    Math.Ceiling(area * Math.Max(choice.Coat.AnchorDensity, choice.Coat.Grid.Density))
                )
            )
            {
                works.Take(wall, storey, $"plaster/{id}", description, amount, unit);
            }
        }

        if (choice.Section == PlasterSection.Gross)
        {
            plaster.Findings.Warn(PlasterCoat.CountedTwice);
        }
    }

    public void AddTreatment(MasonryFeature feature, TreatmentInput input, Fields treatment)
    {
        foreach ((string wall, int storey) in Plan(treatment, input.Walls, input.Storeys, feature, needsType: true))
        {
            if (feature == MasonryFeature.Grouting)
            {
                works.Take(
                    wall,
                    storey,
                    "grouting/volume_m3",
                    Words.Of("retrofit.grouting_volume_masonry", "Grouting: volume of masonry"),
                    NetArea(wall, storey) * walls[wall][storey].Thickness,
                    "m³"
                );
            }
            else
            {
                works.Take(
                    wall,
                    storey,
                    "repointing/area_m2",
                    Words.Of("retrofit.repointing_area_both_faces", "Repointing: area of both faces"),
                    2 * NetArea(wall, storey),
                    "m²"
                );
            }
        }
    }

    public void AddConnectors(ConnectorsInput input, Fields connectors)
    {
        double density = connectors.Option("connectors_per_m2", new Bounds(0.2, 10), 1);
        foreach (
            (string wall, int storey) in Plan(
                connectors,
                input.Walls,
                input.Storeys,
                MasonryFeature.CrossTies,
                needsType: true
            )
        )
        {
            _planned[(wall, storey)] = _planned[(wall, storey)] with { TensionOnly = input.TensionOnly };
            double count = Math.Ceiling(density * NetArea(wall, storey));
            works.Take(
                wall,
                storey,
                "transverse_connectors/count",
                Words.Of("retrofit.transverse_connectors_number", "Transverse connectors: number"),
                count,
                ""
            );
            works.Take(
                wall,
                storey,
                "transverse_connectors/length_m",
                Words.Of("retrofit.transverse_connectors_length", "Transverse connectors: length"),
                count * walls[wall][storey].Thickness,
                "m"
            );
        }
    }

    public void AddComposite(CompositeInput input, Fields composite)
    {
        var range = new Bounds(1, 5);
        string system = Names.Short(composite.RequiredChoice<CompositeSystem>("system"));
        var factors = new CompositeFactors(
            composite.Option("compression_factor", range, 1),
            composite.Option("shear_factor", range, 1),
            composite.Option("stiffness_factor", range, 1),
            composite.Option("drift_factor", new Bounds(1, 3), 1),
            composite.Option("added_weight_kn_m2", new Bounds(0, 5), 0)
        );
        double faces = composite.Option("faces", new Bounds(1, 2), 2);
        if (factors with { Weight = 0 } == new CompositeFactors())
        {
            composite.Problem(
                "shear_factor",
                Words.Of(
                    "retrofit.give_another_factor_system",
                    "give this or another factor, from the system's qualification."
                )
            );
        }

        foreach ((string wall, int storey) in walls.Places(composite, input.Walls, input.Storeys, asIs.StoreyCount))
        {
            Strengthening planned = Planned(wall, storey);
            if (planned.Composite is not null)
            {
                composite.Problem(
                    "walls",
                    Words.Of(
                        "retrofit.storey_wall_composite_system",
                        $"storey {storey} of wall '{wall}' has a composite system twice in this retrofit."
                    )
                );
            }

            _planned[(wall, storey)] = planned with { Composite = factors };
            works.Take(
                wall,
                storey,
                $"{system.ToLowerInvariant()}/area_m2",
                Words.Of("retrofit.area_faces", $"{system}: area of the faces"),
                faces * NetArea(wall, storey),
                "m²"
            );
        }

        composite.Findings.Warn(
            "engineer-s-factors",
            Words.Of(
                "retrofit.acts_engineer_own_factors",
                $"{system} acts by the engineer's own factors, on top of any other treatment and with no limit from Table C8.5.II. It gives no strength out of plane."
            )
        );
    }

    public void Apply()
    {
        foreach (((string id, int storey), Strengthening planned) in _planned)
        {
            Wall wall = walls[id];
            (WallStorey section, Value[] values) = planned.Apply(wall[storey]);
            works.Describe(id, storey, values);
            walls.Replace(
                wall.With(storey, _ => section) with
                {
                    Loads =
                    [
                        .. wall.Loads.Select(load =>
                            load.Storey == storey ? load with { Inset = load.Inset + section.Coat } : load
                        ),
                    ],
                }
            );
        }
    }

    private Strengthening Planned(string wall, int storey) =>
        _planned.GetValueOrDefault((wall, storey)) ?? new Strengthening([]);

    private double NetArea(string wall, int storey) =>
        walls[wall].Length * asIs.Heights(storey).Length - walls[wall][storey].OpeningArea;

    // The places that can take a feature of Table C8.5.II, with the feature planned on them.
    private List<(string Wall, int Storey)> Plan(
        Fields item,
        IList<string> ids,
        IList<int> storeys,
        MasonryFeature feature,
        bool needsType
    )
    {
        List<(string Wall, int Storey)> places = [];
        HashSet<string> objections = [];
        foreach ((string wall, int storey) in walls.Places(item, ids, storeys, asIs.StoreyCount))
        {
            WallStorey section = walls[wall][storey];
            Strengthening planned = Planned(wall, storey);
            MasonryCorrections? before = section.Masonry.AsFound?.With(planned.Features);
            string? objection =
                before is null && needsType
                    ? $"material '{section.Masonry.Id}' needs its masonry_type, to take a factor from Table C8.5.II."
                : planned.Features.Contains(feature) || before?.Has(feature) == true
                    ? $"wall '{wall}' has {Names.Plain(feature)} already."
                : before?.With([feature]).Objections().FirstOrDefault();
            if (objection is null)
            {
                _planned[(wall, storey)] = planned with { Features = [.. planned.Features, feature] };
                places.Add((wall, storey));
                Warn(item.Findings, feature, section, _planned[(wall, storey)]);
            }
            else if (objections.Add(objection))
            {
                item.Problem("", objection);
            }
        }

        return places;
    }

    private static void Warn(Findings findings, MasonryFeature feature, WallStorey section, Strengthening planned)
    {
        if (
            section.Thickness > Thick
            && feature is (MasonryFeature.ReinforcedPlaster or MasonryFeature.ReinforcedRepointing)
        )
        {
            findings.Warn(
                "thick-wall",
                Words.Of(
                    "retrofit.table_c8_ii_gives",
                    "Table C8.5.II gives the highest factors. On walls over 0.7 m thick, plaster and repointing gain less."
                )
            );
        }

        if (
            planned.Features.Contains(MasonryFeature.ReinforcedPlaster)
            && planned.Features.Contains(MasonryFeature.CrossTies)
        )
        {
            findings.Warn(
                "connectors-with-plaster",
                Words.Of(
                    "retrofit.transverse_connectors_add_nothing",
                    "Transverse connectors add nothing to reinforced plaster, whose factor includes them."
                )
            );
        }
    }
}
