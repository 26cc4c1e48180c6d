using Seismic.Core.Buildings;
using Seismic.Core.Buildings.Readers;
using Seismic.Core.Geometry;
using Seismic.Core.Input;
using Seismic.Core.Resisto;
using Kind = Seismic.V1.Intervention.KindOneofCase;

namespace Seismic.Core.Retrofits;

/// <summary>Applies a retrofit's interventions to the building as it is.</summary>
internal sealed class RetrofitReader(Building asIs, WallSet asIsWalls)
{
    private const int MostInterventions = 2000;

    private readonly Lazy<HashSet<string>> _outerWalls = new(() => FindOuterWalls(asIs));

    public Building Read(Fields retrofit)
    {
        WallSet walls = asIsWalls.Copy();
        Works works = new Works();
        var masonry = new MasonryWorks(asIs, walls, works);
        var floors = new FloorWorks(asIs, works);
        var restraints = new RestraintWorks(asIs, walls, works);
        var frames = new SkeletonWorks(asIs, works);
        List<Action> onStrengthenedWalls = [];
        foreach (
            (Intervention intervention, Fields fields) in retrofit.Each<Intervention>(
                "interventions",
                1,
                MostInterventions
            )
        )
        {
            switch (intervention.KindCase)
            {
                case Kind.Resisto:
                    Clad(walls, intervention.Resisto, fields.Child("resisto"));
                    break;
                case Kind.Plaster:
                    masonry.AddPlaster(intervention.Plaster, fields.Child("plaster"));
                    break;
                case Kind.Grouting:
                    masonry.AddTreatment(MasonryFeature.Grouting, intervention.Grouting, fields.Child("grouting"));
                    break;
                case Kind.Repointing:
                    masonry.AddTreatment(
                        MasonryFeature.ReinforcedRepointing,
                        intervention.Repointing,
                        fields.Child("repointing")
                    );
                    break;
                case Kind.TransverseConnectors:
                    masonry.AddConnectors(intervention.TransverseConnectors, fields.Child("transverse_connectors"));
                    break;
                case Kind.Composite:
                    masonry.AddComposite(intervention.Composite, fields.Child("composite"));
                    break;
                case Kind.FloorTying:
                    floors.Tie(intervention.FloorTying, fields.Child("floor_tying"));
                    break;
                case Kind.FloorStiffening:
                    floors.Stiffen(intervention.FloorStiffening, fields.Child("floor_stiffening"));
                    break;
                case Kind.Ties:
                    onStrengthenedWalls.Add(() => restraints.AddTies(intervention.Ties, fields.Child("ties")));
                    break;
                case Kind.RingBeam:
                    onStrengthenedWalls.Add(() =>
                        restraints.AddRingBeam(intervention.RingBeam, fields.Child("ring_beam"))
                    );
                    break;
                case Kind.GableTying:
                    onStrengthenedWalls.Add(() =>
                        restraints.TieGables(intervention.GableTying, fields.Child("gable_tying"))
                    );
                    break;
                case Kind.JointPlates
                or Kind.Braces
                or Kind.SteelJackets
                or Kind.ConcreteJackets
                or Kind.FibreWraps
                or Kind.InfillMeshes:
                    frames.Add(intervention, fields);
                    break;
                default:
                    fields.Problem(
                        "resisto",
                        Words.Of(
                            "retrofit.required_another_name_intervention",
                            $"is required, or another of {string.Join(", ", Intervention.Descriptor.Oneofs[0].Fields.Select(field => field.Name))}: name the intervention."
                        )
                    );
                    break;
            }
        }

        masonry.Apply();
        onStrengthenedWalls.ForEach(add => add());
        foreach (Wall wall in walls.Readable)
        {
            WarnOutsideTheGuideline(wall, retrofit.Findings);
        }

        Building strengthened = asIs.With(walls.Readable, floors.Floors, works, frames.Skeleton);
        if (strengthened.Skeleton is { } skeleton && retrofit.Findings.Problems.Count == 0)
        {
            SkeletonSoundness.Check(strengthened, skeleton, retrofit.Findings);
        }

        return strengthened;
    }

    public static HashSet<string> FindOuterWalls(Building building) =>
        [
            .. from line in building.Plan.Lines
            from wall in line.Walls
            let span = line.SpanOf(wall)
            let exposed = building
                .Contacts(line, wall.ToStorey)
                .Where(contact => !contact.Left.Props || !contact.Right.Props)
            where exposed.Sum(contact => contact.Span.Intersect(span).Length) > span.Length / 2
            select wall.Id,
        ];

    private void Clad(WallSet walls, ResistoInput input, Fields resisto)
    {
        Func<ResistoLayout, ResistoCladding> cladding = ResistoCladding.Read(resisto);
        List<Wall> chosen = walls.Select(resisto, input.Walls, wall => _outerWalls.Value.Contains(wall.Id));
        Dictionary<string, ResistoLayout> layouts = [];
        foreach ((ResistoLayoutInput layout, Fields fields) in resisto.Each<ResistoLayoutInput>("layouts"))
        {
            if (
                fields.Require("wall")
                && walls.Find(fields, "wall", layout.Wall) is { } wall
                && !(
                    chosen.Contains(wall)
                    && layouts.TryAdd(wall.Id, ResistoCladding.ReadLayout(fields, wall.Length, Heights(wall)))
                )
            )
            {
                fields.Problem(
                    "wall",
                    Words.Of(
                        "retrofit.wall_not_one_intervention",
                        $"wall '{wall.Id}' is not one of this intervention's walls, or has a layout already."
                    )
                );
            }
        }

        foreach (Wall wall in chosen)
        {
            if (wall.Resisto is not null)
            {
                resisto.Problem(
                    "walls",
                    Words.Of(
                        "retrofit.wall_resisto_twice_retrofit",
                        $"wall '{wall.Id}' has Resisto twice in this retrofit."
                    )
                );
            }

            walls.Replace(wall with { Resisto = cladding(layouts.GetValueOrDefault(wall.Id) ?? LayOut(wall)) });
        }
    }

    private Interval Heights(Wall wall) => new(asIs.Levels[wall.FromStorey - 1], asIs.Levels[wall.ToStorey]);

    private ResistoLayout LayOut(Wall wall) =>
        ResistoLayout.Around(
            wall.Length,
            [.. asIs.Levels.Take(wall.ToStorey + 1).Skip(wall.FromStorey - 1)],
            [.. wall.Storeys.SelectMany(storey => storey.Openings).Select(opening => (opening.Span, opening.Heights))],
            wall.Gable is not null
        );

    private static void WarnOutsideTheGuideline(Wall wall, Findings findings)
    {
        if (
            wall.Resisto is not null
            && wall.Storeys[0].Masonry
                is { Type: not (MasonryType.SolidBrickLimeMortar or MasonryType.SemiSolidBrickCementMortar) } masonry
        )
        {
            findings.Warn(
                "resisto-untested-masonry",
                Words.Of(
                    "retrofit.resisto_was_tested_solid",
                    $"Resisto was tested on solid brick and double-UNI blocks only; its gains on '{masonry.Id}' are an extrapolation."
                )
            );
        }

        if (wall.Resisto?.EdgeConnection > 0 && wall.Storeys.Any(storey => storey.RingBeam is null))
        {
            findings.Warn(
                "resisto-without-ring-beam",
                Words.Of(
                    "retrofit.resisto_connected_wall_which",
                    $"Resisto is connected on wall '{wall.Id}', which lacks a ring beam at some floor. The gain in bending holds only if the uprights are anchored to concrete."
                )
            );
        }
    }
}
