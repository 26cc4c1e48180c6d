using Seismic.Core;
using Seismic.Reporting.Documents;
using Seismic.Reporting.Languages;
using Seismic.Reporting.Sections;

namespace Seismic.Reporting.Assessment;

internal static class MaterialsChapter
{
    public static IEnumerable<Block> Compose(Subject subject)
    {
        (Wording words, BuildingInput input) = (subject.Words, subject.Input);
        string level = Names.Short(input.KnowledgeLevel == KnowledgeLevel.Unspecified ? KnowledgeLevel.Lc1 : input.KnowledgeLevel);
        yield return subject.Heading("Materials and loads");
        yield return subject.Heading("Knowledge level and materials", 2);
        yield return new Paragraph(subject.IsRomanian
            ? words.Say($"The knowledge level is {level}, and the confidence factor CF = {subject.Building.ConfidenceFactor:0.00}. Mean strengths are divided by it, and those in shear by γM too.")
            : subject.HasConcrete
            ? words.Say($"The knowledge level is {level}, and the confidence factor FC = {subject.Building.ConfidenceFactor:0.00} (C8.5.4). Concrete members enter the model with their mean strengths, and each check divides them by its factors.")
            : words.Say($"The knowledge level is {level}, and the confidence factor FC = {subject.Building.ConfidenceFactor:0.00} (C8.5.4). Mean strengths are divided by it; moduli are multiplied by kcr, for cracking."));
        foreach (MaterialValues material in subject.Result.Materials)
        {
            MaterialInput? given = input.Materials.FirstOrDefault(each => each.Id.Trim() == material.Id && material.Values.Any(value => value.Id == "fm_mpa"));
            string[] traits = given is null ? [] : [.. given.MasonryType == MasonryType.Unspecified ? [] : new[] { words.Say(given.MasonryType) }, .. given.Features.Select(words.Say)];
            bool IsGiven(Value value) => given is not null && MaterialInput.Descriptor.FindFieldByName(value.Id) is { HasPresence: true } field && field.Accessor.HasValue(given);
            yield return Workings.Values(
                words,
                words.Say($"Mean values of material {material.Id}") + (traits.Length > 0 ? $": {string.Join(", ", traits)}" : ""),
                material.Values.Select(value => IsGiven(value) ? new Value(value) { Clause = "set in the file" } : value));
            if (material.DesignValues.Count > 0)
            {
                yield return Workings.Values(words, words.Say($"Design values of material {material.Id}"), material.DesignValues);
            }
        }

        yield return subject.Heading("Loads", 2);
        yield return subject.Text(subject.IsRomanian
            ? "The earthquake acts with the weights of the seismic combination, G1 + G2 + ψ2 Q. The walls weigh their volume, net of openings."
            : "The earthquake acts with the weights of the seismic combination, G1 + G2 + ψ2 Q (NTC 2.5.3), which also give the masses. The walls weigh their volume, net of openings.");
        foreach (Table table in Loads(subject).Where(table => table.Rows.Count > 0))
        {
            yield return table;
        }
    }

    private static Table[] Loads(Subject subject)
    {
        (Wording words, BuildingInput input) = (subject.Words, subject.Input);
        Cell[] Numbers(params double?[] values) => [.. values.Select(value => words.Number(value, 2))];
        string WallsOf(IList<string> walls) => walls.Count > 0 ? string.Join(", ", walls) : words.Say("all");
        return
        [
            words.Table(
                words.Say("Floors, with their loads in kN/m²"),
                ["Storey", "Area (m²)", "Span (°)", "Diaphragm", "Tied to the walls", "G1", "G2", "Q", "ψ2", "G1 + G2 + ψ2 Q"],
                input.Floors.Zip(subject.Building.Floors),
                floor =>
                [
                    $"{floor.Second.Storey}", words.Number(floor.Second.Outline.Area, 1), words.Number(floor.First.SpanAngleDeg), words.Say(floor.Second.Diaphragm),
                    words.Say(floor.Second.TiedToWalls ? "yes" : "no"), .. Numbers(floor.First.G1KnM2, floor.First.G2KnM2, floor.First.QKnM2, floor.First.Psi2, floor.Second.Load),
                ]),
            words.Table(
                words.Say("Loads along the walls, from vaults, roofs and overhangs, in the seismic combination"),
                ["Wall", "Storey", "From (m)", "To (m)", "Vertical (kN/m)", "Thrust (kN/m)", "Height (m)"],
                subject.Building.Walls.SelectMany(wall => wall.Loads, (wall, load) => (wall.Id, Load: load)),
                row => [row.Id, $"{row.Load.Storey}", .. Numbers(row.Load.Span.Start, row.Load.Span.End, row.Load.Vertical, row.Load.Thrust, row.Load.Height ?? subject.Building.Levels[row.Load.Storey])]),
            words.Table(
                words.Say("Gables"),
                ["Wall", "Height (m)", "Thickness (m)", "Ridge load (kN)", "Tied to the roof"],
                subject.Building.Walls.Where(wall => wall.Gable is not null),
                wall => [wall.Id, .. Numbers(wall.Gable?.Height, wall.Gable?.Thickness, wall.Gable?.RidgeLoad), words.Say(wall.Gable?.TiedToRoof == true ? "yes" : "no")]),
            words.Table(words.Say("Existing ties"), ["Storey", "Walls", "Capacity (kN)"], input.Ties, tie => [$"{tie.Storey}", WallsOf(tie.Walls), words.Number(tie.CapacityKn, 1)]),
            words.Table(
                words.Say("Existing ring beams"),
                ["Storey", "Walls", "Depth (m)", "Bars (mm)", "Stirrups (mm / m)", "fc (MPa)", "fy (MPa)"],
                input.RingBeams,
                beam =>
                [
                    $"{beam.Storey}", WallsOf(beam.Walls), words.Number(beam.DepthM, 2), words.Say($"{beam.BarsTop} + {beam.BarsBottom} Ø{beam.BarDiameterMm}"),
                    words.Say($"Ø{beam.StirrupDiameterMm} / {beam.StirrupSpacingM:0.00}"), words.Number(beam.FcMpa, 1), words.Number(beam.FyMpa),
                ]),
        ];
    }
}
