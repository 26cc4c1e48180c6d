using Seismic.Core.Buildings;
using Seismic.Core.Geometry;
using Seismic.Core.Input;
using Seismic.Core.Messages;
using Seismic.Core.Resisto;
using Kind = Seismic.V1.Intervention.KindOneofCase;

namespace Seismic.Core.Retrofits.Kinds;

/// <summary>The Resisto steel frame, over the whole height of a wall's outer face.</summary>
internal sealed class ResistoKind : RetrofitKind
{
    public override Kind Case => Kind.Resisto;

    public override Words Name => Words.Name("Resisto");

    public override Placement Placement { get; } = new WholeWalls();

    public override Kind Family => Case;

    public override bool NeedsEngineersValues => true;

    public override MechanismEffect OnMechanisms => MechanismEffect.OwnAndCrossingWalls;

    public override FrameEffect OnFrame => FrameEffect.OwnMember;

    public override P100Credit CreditInP100(Intervention intervention, int level) => P100Credit.NoneFor(Name);

    // An inner wall takes it only when it is named.
    public override IEnumerable<PossiblePlace> PlacesIn(BuildingPlaces places, Intervention size, bool isRequired) =>
        places
            .WallIds.Where(wall => size.Resisto.Walls.Count > 0 || places.IsOuter(wall))
            .Select(wall => new PossiblePlace(new Place(0, wall), IsInside: !places.IsOuter(wall)));

    public override void Apply(RetrofitDraft retrofit, Intervention intervention, Fields fields)
    {
        Func<ResistoLayout, ResistoCladding> cladding = ResistoCladding.Read(fields);
        List<Wall> chosen = retrofit.Walls.Select(fields, intervention.Resisto.Walls, wall =>
            retrofit.Places.IsOuter(wall.Id)
        );
        Dictionary<string, ResistoLayout> layouts = ReadLayouts(retrofit, chosen, fields);
        foreach (Wall wall in chosen)
        {
            if (wall.Resisto is not null)
            {
                fields.Problem(
                    "walls",
                    Words.Of("retrofit.resisto_twice", $"wall '{wall.Id}' has Resisto twice in this retrofit.")
                );
            }

            ResistoLayout layout = layouts.GetValueOrDefault(wall.Id) ?? DefaultLayout(retrofit.AsIs, wall);
            retrofit.Walls.Replace(wall with { Resisto = cladding(layout) });
        }

        retrofit.OnFinishedWalls(() => WarnOutsideTheGuideline(retrofit.Walls.Readable, fields.Findings));
    }

    private static Dictionary<string, ResistoLayout> ReadLayouts(
        RetrofitDraft retrofit,
        List<Wall> chosen,
        Fields resisto
    )
    {
        Dictionary<string, ResistoLayout> layouts = [];
        foreach ((ResistoLayoutInput layout, Fields fields) in resisto.Each<ResistoLayoutInput>("layouts"))
        {
            if (!fields.Require("wall") || retrofit.Walls.Find(fields, "wall", layout.Wall) is not { } wall)
            {
                continue;
            }

            var heights = new Interval(retrofit.AsIs.Levels[wall.FromStorey - 1], retrofit.AsIs.Levels[wall.ToStorey]);
            if (
                !chosen.Contains(wall)
                || !layouts.TryAdd(wall.Id, ResistoCladding.ReadLayout(fields, wall.Length, heights))
            )
            {
                fields.Problem(
                    "wall",
                    Words.Of(
                        "retrofit.resisto_layout_wall",
                        $"wall '{wall.Id}' is not one of this intervention's walls, or has a layout already."
                    )
                );
            }
        }

        return layouts;
    }

    private static ResistoLayout DefaultLayout(Building asIs, Wall wall) =>
        ResistoLayout.Around(
            wall.Length,
            [.. asIs.Levels.Take(wall.ToStorey + 1).Skip(wall.FromStorey - 1)],
            [.. wall.Storeys.SelectMany(storey => storey.Openings).Select(opening => (opening.Span, opening.Heights))],
            wall.Gable is not null
        );

    private static void WarnOutsideTheGuideline(IReadOnlyList<Wall> walls, Findings findings)
    {
        var untested = walls
            .Where(wall => wall.Resisto is not null)
            .Select(wall => wall.Storeys[0].Masonry)
            .Where(masonry =>
                masonry.Type is not (MasonryType.SolidBrickLimeMortar or MasonryType.SemiSolidBrickCementMortar)
            );
        if (untested.Select(masonry => masonry.Id).Distinct().ToList() is [_, ..] materials)
        {
            findings.Warn(
                "resisto-untested-masonry",
                Words.Of(
                    "retrofit.resisto_untested_masonry",
                    $"Resisto was tested on solid brick and double-UNI blocks only; its gains on "
                        + $"{Quoted(materials)} are an extrapolation."
                )
            );
        }

        IEnumerable<Wall> unanchored = walls.Where(wall =>
            wall.Resisto?.EdgeConnection > 0 && wall.Storeys.Any(storey => storey.RingBeam is null)
        );
        if (unanchored.Select(wall => wall.Id).ToList() is [_, ..] ids)
        {
            findings.Warn("resisto-without-ring-beam", WithoutRingBeam(ids));
        }
    }

    private static Words WithoutRingBeam(List<string> walls) =>
        walls.Count == 1
            ? Words.Of(
                "retrofit.resisto_wall_without_ring_beam",
                $"Resisto is connected on wall {Quoted(walls)}, which lacks a ring beam at some floor. The "
                    + $"gain in bending holds only if the uprights are anchored to concrete."
            )
            : Words.Of(
                "retrofit.resisto_walls_without_ring_beam",
                $"Resisto is connected on walls {Quoted(walls)}, which lack a ring beam at some floor. The "
                    + $"gain in bending holds only if the uprights are anchored to concrete."
            );

    private static string Quoted(IEnumerable<string> ids) => string.Join(", ", ids.Select(id => $"'{id}'"));

    /// <summary>An entry keeps only the layouts of its own walls.</summary>
    private sealed class WholeWalls() : Placement(PlaceList.Walls)
    {
        public override Intervention Put(Intervention size, IReadOnlyList<Place> places)
        {
            Intervention placed = base.Put(size, places);
            ResistoInput resisto = placed.Resisto;
            Refill(resisto.Layouts, size.Resisto.Layouts.Where(layout => resisto.Walls.Contains(layout.Wall.Trim())));
            return placed;
        }
    }
}
