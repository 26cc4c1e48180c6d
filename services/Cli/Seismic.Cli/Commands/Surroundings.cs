using Seismic.Cli.Terminal;
using Seismic.ServiceDefaults;

namespace Seismic.Cli.Commands;

/// <summary>What the tool takes from its process.</summary>
internal sealed record Surroundings(Screen Screen, Settings Settings);
