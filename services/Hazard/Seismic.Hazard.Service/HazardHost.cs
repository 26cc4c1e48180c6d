using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;

namespace Seismic.Hazard.Service;

internal static class HazardHost
{
    public static void AddHazard(this IServiceCollection services) => services.AddSingleton<TableStore>();

    public static IEndpointConventionBuilder MapHazard(this IEndpointRouteBuilder routes) =>
        routes.MapGrpcService<HazardEndpoint>();
}
