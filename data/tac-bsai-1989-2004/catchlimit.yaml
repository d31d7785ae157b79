stock: Bering Sea and Aleutians groundfish
