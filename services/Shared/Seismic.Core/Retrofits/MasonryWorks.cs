using Seismic.Codes.Circolare2019;
using Seismic.Core.Buildings;
using Seismic.Core.Buildings.Readers;
using Seismic.Core.Input;
using Seismic.Core.Materials;
using Seismic.Core.Messages;

namespace Seismic.Core.Retrofits;

/// <summary>
/// Gathers what a retrofit does to each wall's masonry, then applies it all at once, so that the order does not matter.
/// </summary>
internal sealed class MasonryWorks(Building asIs, WallSet walls, Works works)
{
    private readonly OrderedDictionary<(string Wall, int Storey), Strengthening> _planned = [];

    /// <summary>What is planned for a wall's storey so far.</summary>
    public Strengthening this[string wall, int storey]
    {
        get => _planned.GetValueOrDefault((wall, storey)) ?? new Strengthening([]);
        set => _planned[(wall, storey)] = value;
    }

    /// <summary>Of one face of a wall's storey, without its openings, m².</summary>
    public double NetArea(string wall, int storey) =>
        walls[wall].Length * asIs.Heights(storey).Length - walls[wall][storey].OpeningArea;

    /// <summary>Plans a feature of Table C8.5.II on the places that an intervention chooses.</summary>
    /// <param name="needsType">Whether the masonry must be of one of the table's types.</param>
    /// <returns>The places that can take it.</returns>
    public List<(string Wall, int Storey)> Plan(
        Fields item,
        IList<string> ids,
        IList<int> storeys,
        MasonryFeature feature,
        bool needsType
    )
    {
        List<(string Wall, int Storey)> places = [];
        HashSet<Words> objections = [];
        foreach ((string wall, int storey) in walls.Places(item, ids, storeys, asIs.StoreyCount))
        {
            if (Objection(wall, storey, feature, needsType) is not { } objection)
            {
                Strengthening planned = this[wall, storey];
                this[wall, storey] = planned with { Features = [.. planned.Features, feature] };
                places.Add((wall, storey));
                Warn(item.Findings, feature, walls[wall][storey], this[wall, storey]);
            }
            else if (objections.Add(objection))
            {
                item.Problem("", objection);
            }
        }

        return places;
    }

    public void Apply()
    {
        foreach (((string id, int storey), Strengthening planned) in _planned)
        {
            Wall wall = walls[id];
            (WallStorey section, Value[] values) = planned.Apply(wall[storey]);
            works.Describe(id, storey, values);

            // A load's inset is measured from the face, which the plaster moves out.
            var loads = wall.Loads.Select(load =>
                load.Storey == storey ? load with { Inset = load.Inset + section.Coat } : load
            );
            walls.Replace(wall.With(storey, _ => section) with { Loads = [.. loads] });
        }
    }

    private Words? Objection(string wall, int storey, MasonryFeature feature, bool needsType)
    {
        Masonry masonry = walls[wall][storey].Masonry;
        Strengthening planned = this[wall, storey];
        var before = masonry.AsFound?.With(planned.Features);
        if (before is null && needsType)
        {
            return Words.Of(
                "retrofit.masonry_type_needed",
                $"material '{masonry.Id}' needs its masonry_type, to take a factor from Table C8.5.II."
            );
        }

        if (planned.Features.Contains(feature) || before?.Has(feature) == true)
        {
            return Words.Of("retrofit.feature_twice", $"wall '{wall}' has {Words.Of(feature)} already.");
        }

        return before?.With([feature]).Objections().FirstOrDefault();
    }

    private static void Warn(Findings findings, MasonryFeature feature, WallStorey section, Strengthening planned)
    {
        bool actsOnTheFaces = feature is MasonryFeature.ReinforcedPlaster or MasonryFeature.ReinforcedRepointing;
        if (actsOnTheFaces && section.Thickness > ThickMasonry.Thickness)
        {
            findings.Warn(
                "thick-wall",
                Words.Of(
                    "retrofit.thick_wall",
                    "Table C8.5.II gives the highest factors. On walls over 0.7 m thick, plaster and "
                        + "repointing gain less."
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
                    "retrofit.connectors_with_plaster",
                    "Transverse connectors add nothing to reinforced plaster, whose factor includes them."
                )
            );
        }
    }
}
