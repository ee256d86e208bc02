/**
 * Words that planners use for one thing, with the commonest in other European languages. They belong to no model: a
 * field is found through the words of its own name and synonyms. The first word of a line names its meaning.
 */
export const MEANINGS = [
  "cost price charge fee tariff expense spend preis kosten prix cout frais precio coste costo prijs pauschale gebuhr tarif tarifa forfait prezzo preco custo pris kostnad cena koszt",
  "value worth wert valeur valor waarde valore montant importe basket spend",
  "supplier vendor seller source provider mill farm grower merchant distributor lieferant fournisseur proveedor leverancier dealer wholesaler stockist importer maker fornitore fornecedor leverantor dostawca",
  "item product part sku article material ingredient component goods commodity grade artikel produkt produit producto articulo matiere ware rohstoff prodotto articolo produto grondstof insumo",
  "site location branch shop store outlet warehouse depot facility dc hub standort filiale magasin tienda centre center centro sede vestiging agence sucursal",
  "plant factory works mill manufacturer werk usine planta fabrica stabilimento fabriek",
  "retailer customer client market account kunde cliente klant buyer abnehmer",
  "period week wk month day date commencing beginning bucket woche kw monat datum termin semaine mois semana mes fecha periode periodo settimana mese data maand vecka",
  "demand need needed required requirement wanted ordered usage use consumption forecast sale sold offtake calloff bedarf absatz verbrauch besoin demande vente demanda venta vraag issue draw pull consommation consumo prevision prognose planmenge verbruik behoefte afzet fabbisogno domanda vendite necesidad",
  "quantity qty amount volume count menge quantite cantidad aantal qte anzahl stuckzahl quantita quantidade hoeveelheid antal",
  "capacity maximum max limit available availability allocation cap most ceiling hold kapazitat capacite capacidad capacita capacidade capaciteit quota allowance kontingent maximo massimo",
  "minimum min least smallest floor mindest minimo mini minima minimale minimal lowest",
  "order po purchase drop bestellung bestellungen bestell commande pedido ordering ordine ordini bestelling encomenda auftrag",
  "trip delivery freight transport transportation haulage carriage shipping shipment drop journey round fracht lieferung livraison envio entrega run van postage courier cartage dispatch despatch drayage versand liefer anlieferung tour fahrt port porte portes flete transporte trasporto consegna spedizione frete vracht levering bezorg frakt",
  "truck lorry tanker van vehicle trailer wagon trolley tugger lkw camion",
  "load payload truckload ladung carga",
  "holding carrying storage keeping warehousing racking lager lagerung stockage almacenaje hold held carry stockholding possession almacenamiento mantenimiento opslag giacenza mantenimento armazenagem",
  "stock stk inventory hand soh qoh store balance bestand existencia inventario voorraad counted stocktake lineside yard cupboard fridge freezer cellar stockroom storeroom lagerbestand inventur giacenza scorta scorte estoque magazzino",
  "opening initial starting start current now today anfang actuel aktuell inicial iniziale attuale huidige begin",
  "closing ending final end target",
  "safety buffer reserve sicherheit securite seguridad veiligheid sicurezza seguranca cushion",
  "setup changeover change washdown cleandown makeready rust umrust reglage cip cleaning cleanout clean purge switch switchover retool wechsel changement nettoyage cambio limpieza omstel attrezzaggio",
  "production run output throughput line making machine leistung produktion produccion produzione productie fabrication",
  "rate speed cadence velocidad velocita snelheid geschwindigkeit taux tasa satz",
  "time duration zeit dauer temps tiempo tijd tempo duree",
  "lead notice leadtime lieferzeit delai plazo levertijd turnaround wait wiederbeschaffung prazo ledtid",
  "life keep last haltbarkeit haltbar houdbaarheid conservation vida durata",
  "expiry expire expiration waste disposal spoilage bbe mhd exp bbd dlc dluo ddm peremption caducidad vencimiento verfall ablauf scadenza validade tht",
  "container bin box tote kanban carton crate tray kit behalter bac klt stillage contenedor caja",
  "multiple increment step pack sack bag drum carton gebinde spq vpe ve case colisage conditionnement multiplo verpakking confezione rounding outer",
  "batch lot lote lotto partij",
  "fixed standing overhead rent fix fixe fijo fija fisso fissi vaste lease",
  "capital money finance interest wacc zins",
  "supplied replenished served fed sourced parent beliefert feed supplie delivered abastecido approvisionne livre rifornito bevoorraad",
  "from origin von de desde depart origen origine partenza",
  "to destination nach arrivee destino destinazione naar ziel",
  "unit piece pc pcs each ea stuck",
  "working operating shift open running run staffed manned betrieb arbeit ouverture",
  "shortage stockout lost penalty fehlmenge rupture rotura",
  "defect defective scrap reject",
  "space room",
  "transit inbound incoming pipeline outstanding placed due open offene asn underway unterwegs cours pendiente openstaande aperti pending",
  "setting parameter assumption input annahmen",
  "offer quote pricelist preise",
  "lane route",
  "history historic old previous prior past archive obsolete superseded backup copy actual invoice bought spent ytd ly vorjahr alt ancien anterior historique historico storico vorig",
  "break tier bracket threshold staffel palier tramo scaglione",
  "arrival arrive arriving due eta expected promised liefertermin leverdatum llegada",
  "maximum max highest maximal maximo massimo",
  "selling sell retail rrp msrp list menu revenue turnover margin profit vk verkauf umsatz pvp",
  "received paid invoiced geliefert recu recibido",
  "trigger rop meldebestand",
  "distance km mile mileage entfernung distancia",
  "outstanding remaining left net agreed contract negotiated rest offen netto neto restant",
];

const PACK = "(?:box|case|pack|bag|sack|carton|pallet|crate|tray|reel|roll|drum|bundle|outer|lot)(?:e?s)?";

/** Phrases whose words mislead one by one, each with the plain words for it. They are applied to lower-case text. */
export const PHRASES: readonly (readonly [RegExp, string])[] = [
  [/\b(set|change|call|wash|make|back|clean|line)[- ](up|over|off|down|ready|order|out|side)/g, "$1$2"],
  [/\bp\.a\b/g, "pa"],
  [/\b(?:use|sell|best)[- ](?:by|before)\b|\bgood (?:until|till)\b/g, "expiry"],
  [
    /\b(?:keep|hold) (?:at least|a minimum|in reserve)\b|\b(?:never|not) (?:go |fall )?(?:below|under)\b|\bpar level\b/g,
    "minimum stock",
  ],
  [/\bat least\b|\bno less than\b/g, "minimum"],
  [/\bat most\b|\bup to\b|\bno more than\b/g, "maximum"],
  [
    /\bre-?order (?:point|level)\b|\bfree (?:\w+ )?(?:over|above|from)\b|\bcarriage paid\b|\bfrei haus\b|\bfranco\b/g,
    "trigger",
  ],
  [/\b(?:last|previous|prior) (?:year|yr|month|week|season|price|order|paid)\b/g, "history"],
  [/\bprice (?:break|tier|band)s?\b/g, "break"],
  [/\bon the (?:road|way|water)\b|\bon order\b/g, "in transit"],
  [/\bp ?& ?p\b|\bs ?& ?h\b|\b(?:shipping|postage) (?:and|&) (?:handling|packing)\b/g, "delivery charge"],
  [
    /\bbalance (?:due|to come)\b|\b(?:still|yet) (?:due|to come)\b|\bopen (?:qty|quantity)\b/g,
    "outstanding quantity",
  ],
  [
    /\b(?:ab|from) (?:menge|stück|qty|quantity)\b|\bà partir de\b|\ba partir de\b|\bvanaf\b|\bor more\b/g,
    "break quantity",
  ],
  [
    new RegExp(
      `\\b(?:(?:sold|comes?|supplied|packed) in )?${PACK} of\\b(?! \\d)|\\b(?:sold|comes?|packed) in\\b`,
      "g",
    ),
    "pack size",
  ],
  [new RegExp(`^(?:\\w+s|qty) (?:on|in|to) an? ${PACK}\\b`, "g"), "pack size"],
];

/** A header with a word of such a meaning is another thing than a field without it: `Max stock`, `Last year's sales`. */
export const QUALIFIERS = ["history", "received", "selling", "minimum", "maximum", "trigger", "distance"];

/** Of two columns for one field, the one with a word of this meaning counts: `Net price`, `Quantity outstanding`. */
export const OPERATIVE = "outstanding";

/** The header of numbers that identify something and measure nothing. */
export const IDENTIFIER =
  /\S ?#$|(?:\b(?:no|number|id|ref|code|phone|tel|zip|postcode|plz|ean|gtin)|nr|nummer)\.?$|^(?:n[°º]|code|c[oó]digo)\s/i;
