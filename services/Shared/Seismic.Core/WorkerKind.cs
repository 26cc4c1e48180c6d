namespace Seismic.Core;

/// <summary>The services that take tasks from the bus. Stored jobs keep these numbers.</summary>
internal enum WorkerKind
{
    LocalMechanisms = 1,
    Pushover = 2,
    Screening = 3,
    Reporting = 4,
}
