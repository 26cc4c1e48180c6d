# One image for every service and the tool. Build it from the repository's root: docker build -f deploy/Dockerfile -t seismic-platform .
FROM mcr.microsoft.com/dotnet/sdk:10.0 AS build
WORKDIR /source
COPY global.json Directory.Build.props Directory.Packages.props .editorconfig README.md ./
COPY contracts contracts
COPY examples examples
COPY services services
COPY deploy/publish deploy/
RUN deploy/publish /app && mkdir /data

FROM mcr.microsoft.com/dotnet/aspnet:10.0
COPY --from=build /app /app
COPY --from=build --chown=1654:1654 /data /data
WORKDIR /app
ENV SEISMIC_HOME=/data SEISMIC_BIND=0.0.0.0 SEISMIC_OPERATIONS_PORT=9464 PATH=/app:$PATH
USER 1654
EXPOSE 50051 50052 8080 9464
CMD ["dotnet", "Seismic.Gateway.dll"]
