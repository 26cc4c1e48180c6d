using Seismic.Codes;
using Seismic.Core.Buildings;
using Seismic.Core.Concrete;
using Seismic.Core.Geometry;
using Seismic.Core.Input;
using Seismic.Core.Materials;
using Seismic.Core.Messages;
using Kind = Seismic.V1.Intervention.KindOneofCase;

namespace Seismic.Core.Retrofits;

/// <summary>Applies the interventions on concrete frames, and counts what they take.</summary>
internal sealed class SkeletonWorks(Building asIs, Works works)
{
    private readonly Column[] _columns = [.. asIs.Skeleton?.Columns ?? []];
    private readonly BeamSpan[] _spans = [.. asIs.Skeleton?.Spans ?? []];
    private readonly Infill[] _infills = [.. asIs.Skeleton?.Infills ?? []];
    private readonly List<Brace> _braces = [];

    public Skeleton? Skeleton =>
        asIs.Skeleton is { } skeleton
            ? skeleton with
            {
                Columns = _columns,
                Spans = _spans,
                Infills = _infills,
                Braces = _braces,
            }
            : null;

    public void Add(Intervention intervention, Fields parent)
    {
        Fields fields = parent.Child(Intervention.Descriptor.FindFieldByNumber((int)intervention.KindCase).Name);
        if (asIs.Skeleton is not { } skeleton)
        {
            fields.Problem(
                "",
                Words.Of("retrofit.needs_building_concrete_frames", "needs a building with `concrete` frames.")
            );
            return;
        }

        switch (intervention.KindCase)
        {
            case Kind.JointPlates:
                var plate = PlateSteel.Read(fields.Child("plate"));
                Change(
                    _columns,
                    fields,
                    "columns",
                    intervention.JointPlates.Columns,
                    intervention.JointPlates.Storeys,
                    column => Plated(skeleton, column, plate)
                );
                break;
            case Kind.SteelJackets:
                var cage = SteelCage.Read(fields.Child("jacket"));
                Change(
                    _columns,
                    fields,
                    "columns",
                    intervention.SteelJackets.Columns,
                    intervention.SteelJackets.Storeys,
                    column => Caged(column, cage)
                );
                break;
            case Kind.ConcreteJackets:
                var casing = ConcreteCasing.Read(fields.Child("jacket"));
                Change(
                    _columns,
                    fields,
                    "columns",
                    intervention.ConcreteJackets.Columns,
                    intervention.ConcreteJackets.Storeys,
                    column => Encased(column, casing)
                );
                break;
            case Kind.FibreWraps:
                var sheets = FibreSheets.Read(fields.Child("wrap"));
                Change(_spans, fields, "beams", intervention.FibreWraps.Beams, intervention.FibreWraps.Storeys, span =>
                    Wrapped(skeleton, span, sheets)
                );
                break;
            case Kind.InfillMeshes:
                var mesh = PanelMesh.Read(fields.Child("mesh"));
                Change(
                    _infills,
                    fields,
                    "infills",
                    intervention.InfillMeshes.Infills,
                    intervention.InfillMeshes.Storeys,
                    infill => Meshed(infill, mesh)
                );
                break;
            default:
                AddBraces(skeleton, intervention.Braces, fields);
                break;
        }
    }

    private static bool HasJacket(Column column) => column.Section is { Cage: not null } or { IsJacketed: true };

    /// <param name="strengthened">Null for a member that has such an intervention already.</param>
    private void Change<T>(
        T[] members,
        Fields fields,
        string key,
        IList<string> ids,
        IList<int> storeys,
        Func<T, T?> strengthened
    )
        where T : class, IStoreyMember
    {
        HashSet<string> wanted = [.. ids.Select(id => id.Trim())];
        int[] levels = fields.Storeys(storeys, asIs.StoreyCount);
        int[] chosen =
        [
            .. Enumerable
                .Range(0, members.Length)
                .Where(index =>
                    levels.Contains(members[index].Storey) && (wanted.Count == 0 || wanted.Contains(members[index].Id))
                ),
        ];
        if (wanted.Except(chosen.Select(index => members[index].Id)).FirstOrDefault() is { } missing)
        {
            fields.Problem(
                key,
                Words.Of(
                    "retrofit.there_no_among_these",
                    $"there is no '{Spelling.Shorten(missing)}' among the {key} of these storeys."
                )
            );
        }
        else if (chosen.Length == 0)
        {
            fields.Problem(key, Words.Of("retrofit.these_storeys_no", $"these storeys have no {key}."));
        }

        foreach (int index in chosen)
        {
            if (strengthened(members[index]) is not { } changed)
            {
                fields.Problem(
                    key,
                    Words.Of(
                        "retrofit.such_intervention_twice_storey",
                        $"'{members[index].Id}' has such an intervention twice at storey {members[index].Storey}."
                    )
                );
                return;
            }

            members[index] = changed;
        }
    }

    private Column? Plated(Skeleton skeleton, Column column, PlateSteel plate)
    {
        List<BeamSpan> beams = [.. skeleton.SpansOn(column)];
        foreach (
            (Geometry.Vec2 direction, double side) in new[]
            {
                (column.Along, column.AsBuilt.Depth),
                (column.Along.Left, column.AsBuilt.Width),
            }
        )
        {
            if (
                !column.AsBuilt.IsWall
                && beams
                    .Where(span => Math.Abs(span.Axis.Direction.Dot(direction)) > 0.1)
                    .MaxBy(span => span.Section.Depth)
                    is { } deepest
            )
            {
                works.Take(
                    "",
                    column.Storey,
                    "joint_plates/plates",
                    Words.Of("retrofit.joint_plates", "Joint plates"),
                    1,
                    ""
                );
                works.Take(
                    "",
                    column.Storey,
                    "joint_plates/steel_kg",
                    Words.Of(
                        "retrofit.joint_plates_steel_over",
                        "Joint plates: steel over the joints, without anchorage"
                    ),
                    side * deepest.Section.Depth * plate.Thickness * Bars.Density,
                    "kg"
                );
            }
        }

        return column.Plate is null ? column with { Plate = plate } : null;
    }

    private Column? Caged(Column column, SteelCage cage)
    {
        double height = asIs.Heights(column.Storey).Length;
        double angles = 4 * cage.AngleThickness * (2 * cage.AngleLeg - cage.AngleThickness);
        double strips =
            2 * (column.AsBuilt.Width + column.AsBuilt.Depth) * cage.StripThickness * cage.StripWidth / cage.Pitch;
        works.Take(
            "",
            column.Storey,
            "steel_jackets/length_m",
            Words.Of("retrofit.steel_jackets_length_column", "Steel jackets: length of column"),
            height,
            "m"
        );
        works.Take(
            "",
            column.Storey,
            "steel_jackets/steel_kg",
            Words.Of("retrofit.steel_jackets_angles_strips", "Steel jackets: angles and strips"),
            (angles + strips) * height * Bars.Density,
            "kg"
        );
        return HasJacket(column) ? null : column with { Section = column.Section with { Cage = cage } };
    }

    private Column? Encased(Column column, ConcreteCasing casing)
    {
        double height = asIs.Heights(column.Storey).Length;
        ConcreteSection section = casing.Around(column.AsBuilt);
        double steel =
            4 * (casing.BarsPerFace - 1) * Bars.Area(casing.BarDiameterMm)
            + casing.Stirrups * (section.Width + section.Depth - 4 * section.Cover);
        works.Take(
            "",
            column.Storey,
            "concrete_jackets/concrete_m3",
            Words.Of("retrofit.concrete_jackets_concrete", "Concrete jackets: concrete"),
            (section.Area - column.AsBuilt.Area) * height,
            "m³"
        );
        works.Take(
            "",
            column.Storey,
            "concrete_jackets/steel_kg",
            Words.Of("retrofit.concrete_jackets_bars_stirrups", "Concrete jackets: bars and stirrups"),
            steel * height * Bars.Density,
            "kg"
        );
        return HasJacket(column) ? null : column with { Section = section };
    }

    private BeamSpan? Wrapped(Skeleton skeleton, BeamSpan span, FibreSheets sheets)
    {
        double girth =
            sheets.ShearPlies * (span.Section.Width + 2 * span.Section.Depth)
            + (sheets.SoffitPlies + sheets.TopPlies) * span.Section.Width;
        works.Take(
            "",
            span.Storey,
            "fibre_wraps/sheet_m2",
            Words.Of("retrofit.fibre_wraps_sheet_all", "Fibre wraps: sheet, all plies"),
            girth * skeleton.Clear(span).Length,
            "m²"
        );
        return span.Section.Fibres is null ? span with { Section = span.Section with { Fibres = sheets } } : null;
    }

    private Infill? Meshed(Infill infill, PanelMesh mesh)
    {
        works.Take(
            "",
            infill.Storey,
            "infill_meshes/mesh_m2",
            Words.Of("retrofit.infill_meshes_mesh_net", "Infill meshes: mesh, net of openings"),
            (mesh.BothFaces ? 2 : 1) * infill.Length * infill.Panel.Height * infill.Solid,
            "m²"
        );
        works.Take(
            "",
            infill.Storey,
            "infill_meshes/edges_m",
            Words.Of("retrofit.infill_meshes_edges_connectors", "Infill meshes: edges with connectors"),
            2 * infill.Length,
            "m"
        );
        return infill.Panel.Mesh is null ? infill with { Panel = infill.Panel.With(mesh) } : null;
    }

    private void AddBraces(Skeleton skeleton, BracesInput input, Fields braces)
    {
        const double MostSlenderWall = 50;
        double diameter = braces.Number("diameter_mm", new Bounds(30, 600)) / Units.MmPerM;
        double thickness = braces.Number("thickness_mm", new Bounds(2, 40)) / Units.MmPerM;
        double fyd = SteelCage.ReadFyd(braces);

        // Class 1 of NTC Table 4.2.V: a thinner wall buckles before the tube has yielded far.
        if (
            diameter / thickness is var ratio
            && (ratio < 4 || ratio > MostSlenderWall * 235 * Units.KpaPerMpa / (fyd * ConcreteMaterial.SteelworkFactor))
        )
        {
            braces.Problem(
                "thickness_mm",
                Words.Of(
                    "retrofit.diameter_over_thickness_must",
                    "the diameter over the thickness must be from 4 to 50 · 235 / fyk, as for a tube of class 1."
                )
            );
        }

        foreach (int storey in braces.Storeys(input.Storeys, asIs.StoreyCount))
        {
            Column? from = skeleton.Find(braces.Text("from_column"), storey);
            Column? to = skeleton.Find(braces.Text("to_column"), storey);
            if (
                from is null
                || to is null
                || from.Id == to.Id
                || _braces.Any(brace => (brace.Storey, brace.Foot, brace.Head) == (storey, from.Id, to.Id))
            )
            {
                braces.Problem(
                    from is null ? "from_column" : "to_column",
                    Words.Of(
                        "retrofit.braces_need_two_different",
                        $"braces need two different columns of storey {storey}, with no other braces between them."
                    )
                );
                return;
            }

            var brace = new Brace(
                storey,
                from.Id,
                to.Id,
                double.Hypot((to.At - from.At).Length, asIs.Heights(storey).Length),
                diameter,
                thickness,
                fyd
            );
            _braces.AddRange([brace, brace with { Foot = to.Id, Head = from.Id }]);
            works.Take("", storey, "braces/tubes", Words.Of("retrofit.braces_tubes", "Braces: tubes"), 2, "");
            works.Take(
                "",
                storey,
                "braces/steel_kg",
                Words.Of("retrofit.braces_steel_without_connections", "Braces: steel, without connections"),
                2 * brace.Area * brace.Length * Bars.Density,
                "kg"
            );
        }
    }
}
