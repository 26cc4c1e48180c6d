namespace Seismic.Reporting.Documents;

internal sealed record ReportFile(string Name, string MediaType, byte[] Content);
