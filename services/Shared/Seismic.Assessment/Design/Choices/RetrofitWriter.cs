namespace Seismic.Assessment.Design.Choices;

/// <summary>Writes choices as the interventions of a retrofit, with like places together.</summary>
internal static class RetrofitWriter
{
    public static List<Intervention> Write(IEnumerable<Choice> choices) =>
        [
            .. from choice in choices
            group choice.Place by choice.Measure into measure
            let placement = measure.Key.Kind.Placement
            from entry in placement.Entries(measure)
            select placement.Put(measure.Key.Size, [.. entry]),
        ];
}
