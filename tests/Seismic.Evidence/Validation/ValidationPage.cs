namespace Seismic.Evidence.Validation;

internal static class ValidationPage
{
    public static string Write() =>
        $"""
            # Validation

            `dotnet run --project tests/Seismic.Evidence -- validation` writes this page. It reads the laboratory walls and the whole buildings from the public data folder (see [Development](development.md)).

            {GuidelineSection.Write()}

            {MethodsSection.Write()}

            {OpenSeesSection.Write()}

            {LaboratorySection.Write()}

            {WholeBuildingsSection.Write()}

            """;

    public static string Table(string header, IEnumerable<string> rows) =>
        string.Join(
            '\n',
            [
                $"| {header} |",
                $"|{string.Concat(header.Split('|').Select(_ => "---|"))}",
                .. rows.Select(row => $"| {row} |"),
            ]
        );
}
